"""The QR code of a class, for the address that its teacher has chosen."""

from urllib.parse import urlencode

from eag.classes.payloads import Invitation
from eag.classes.roster import tidied
from eag.errors import InputError
from eag.ui.layout.share import qr_code
from eag.ui.web import addresses, feeds


def likely_roots() -> list[str]:
    """The app's addresses for others: first the one that Share uses, and then this machine's."""
    usual = addresses.page_url_for_others().rstrip("/").removesuffix("/class")
    return [*dict.fromkeys([f"{usual}/", *addresses.class_urls()])]


class InvitationFeed(feeds.Feed):
    def answer(self, query: feeds.Query) -> Invitation:
        try:
            root = addresses.checked_root_url(query.get("root", ""))
        except InputError as error:
            return Invitation(root="", qr="", isLocal=False, refusal=str(error))
        link = f"{root}join?{urlencode({'code': tidied(query.get('code', ''))})}"
        return Invitation(root=root, qr=qr_code(link), isLocal=addresses.is_local(root), refusal="")
