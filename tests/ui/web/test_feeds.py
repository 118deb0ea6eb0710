import itertools

from eag.ui.web.feeds import Download


def test_a_download_is_made_only_as_fast_as_it_is_read():
    lines = (f"{number}\n" for number in itertools.count())
    first, second = itertools.islice(
        Download("endless.txt", "text/plain", lambda: lines).chunks(), 2
    )
    numbers = (first + second).split()
    assert numbers == [b"%d" % number for number in range(len(numbers))]
    assert int(next(lines)) == len(numbers) < 100_000
