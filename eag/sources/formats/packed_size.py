"""The size of compressed data, found without unpacking it. Zero means unknown."""

import bz2
import io
import re

_BLOCK_MARK = 0x314159265359
_SAMPLE_BYTES = 1 << 18
_SCANNED_BYTES = 100_000_000
_LONGEST_INDEX_BYTES = 1 << 20


def xz_size(data: bytes) -> int:
    """From the index that closes an xz stream."""
    index_bytes = (int.from_bytes(data[-8:-4], "little") + 1) * 4
    if not data.endswith(b"YZ") or index_bytes > _LONGEST_INDEX_BYTES:
        return 0
    numbers = [
        sum((byte & 0x7F) << 7 * place for place, byte in enumerate(digits))
        for digits in re.findall(rb"[\x80-\xff]{0,8}[\0-\x7f]", data[-12 - index_bytes : -16])
    ]
    return sum(numbers[3::2])  # a mark and a count, then each block's packed and unpacked size


def bzip2_size(data: bytes) -> int:
    """A low estimate, from the number of full blocks."""
    level = data[3] - ord("0")
    if len(data) < 5000:  # no more than a few blocks, or quick to unpack
        return 0
    blocks = 0
    for shift in range(8):  # a block may start at any bit
        whole_bytes = (_BLOCK_MARK << shift).to_bytes(7)[1:6]
        blocks += data.count(whole_bytes, 0, _SCANNED_BYTES)
    full_blocks = blocks - data.count(data[:10])  # the last of each stream may be short
    # A run of exactly four equal bytes takes five bytes of a block.
    sample = bz2.BZ2File(io.BytesIO(data)).read(_SAMPLE_BYTES)
    runs = len(re.findall(rb"(?s)(.)\1{3,}", sample))
    return full_blocks * level * 99_000 * len(sample) // max(1, len(sample) + runs)
