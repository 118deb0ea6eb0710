"""Built-ins that one of our oldest browsers lacks, by MDN's compatibility data (version 8.1.9).

Here are the language's, and those of the web's that a page like ours might call. Left out are
properties and options, and the methods `resize` and `grow`, which have namesakes everywhere.
"""


def _members(owner, names):
    return [f"{owner}.{name}" for name in names.split()]


SUPPLIED = [
    *_members("Iterator.prototype", "drop every filter find flatMap forEach map reduce some take"),
    "Iterator.prototype.toArray",
    # Only browsers older than the app's oldest lack these.
    "AbortSignal.timeout",
    "Promise.withResolvers",
]

NOT_SUPPLIED = [
    "AbortSignal.any",
    *_members("ArrayBuffer.prototype", "transfer transferToFixedLength"),
    *_members("Atomics", "pause waitAsync"),
    "Blob.prototype.bytes",
    *_members("CSS", "highlights registerProperty"),
    "Clipboard.prototype.readText",
    *_members("DataView.prototype", "getFloat16 setFloat16"),
    "Date.prototype.toTemporalInstant",
    "Document.parseHTMLUnsafe",
    *_members("Document.prototype", "caretPositionFromPoint startViewTransition"),
    *_members("Element.prototype", "computedStyleMap getHTML moveBefore setHTML setHTMLUnsafe"),
    *_members("Error", "captureStackTrace isError"),
    "HTMLDialogElement.prototype.requestClose",
    *_members("HTMLElement.prototype", "hidePopover showPopover togglePopover"),
    *_members("Intl", "DurationFormat Segmenter"),
    *_members("Intl.Locale.prototype", "getCalendars getHourCycles getTextInfo getWeekInfo"),
    *_members("Iterator", "concat from zip zipKeyed"),
    *_members("Iterator.prototype", "chunks includes join windows"),
    *_members("JSON", "isRawJSON rawJSON"),
    *_members("Map.prototype", "getOrInsert getOrInsertComputed"),
    *_members("Math", "f16round sumPrecise"),
    *_members("PointerEvent.prototype", "getCoalescedEvents getPredictedEvents"),
    *_members("Promise", "allKeyed allSettledKeyed try"),
    "RegExp.escape",
    "Response.prototype.bytes",
    "Selection.prototype.getComposedRanges",
    *_members("Set.prototype", "difference intersection symmetricDifference union"),
    *_members("Set.prototype", "isDisjointFrom isSubsetOf isSupersetOf"),
    *_members("Uint8Array", "fromBase64 fromHex"),
    *_members("Uint8Array.prototype", "setFromBase64 setFromHex toBase64 toHex"),
    "URL.parse",
    *_members("WeakMap.prototype", "getOrInsert getOrInsertComputed"),
    "AsyncDisposableStack",
    "ClipboardItem",
    "cookieStore",
    "DisposableStack",
    "Float16Array",
    "Iterator",
    "requestIdleCallback",
    "SuppressedError",
    "Temporal",
    "URLPattern",
]
