"""What a browser asks of the server while the page runs again."""

from contextlib import ExitStack

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from benchmarks.visitor import Visitor


def test_every_upload_that_meets_a_rerun_is_told_where_to_go(app_url):
    asked, answered = [str(number) for number in range(40)], []
    with ExitStack() as stack:
        visitor = Visitor(app_url, stack, "graph=seven", "graphs")
        for request_id in asked:
            visitor.rerun()
            request = BackMsg(file_urls_request={"request_id": request_id, "file_names": ["a.txt"]})
            visitor.socket.send(request.SerializeToString())
            message = ForwardMsg()
            while not message.HasField("new_session"):  # with which the rerun begins
                message = visitor.receive()
                answered.append(message.file_urls_response.response_id)
        visitor.socket.send(BackMsg(app_heartbeat=True).SerializeToString())
        while not message.heartbeat_ack:
            message = visitor.receive()
            answered.append(message.file_urls_response.response_id)
    assert [*filter(None, answered)] == asked
