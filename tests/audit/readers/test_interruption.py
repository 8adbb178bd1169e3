from concurrent.futures import ThreadPoolExecutor

import typst

from hexrules.audit.readers.pdf import pages


def test_a_reading_of_a_pdf_that_is_left_unfinished_holds_no_lock():
    def is_free():
        return pages._ONE_AT_A_TIME.acquire(blocking=False) and not pages._ONE_AT_A_TIME.release()

    unfinished = pages.read_pages(typst.compile(b"F = 12"))  # as a notebook's last traceback keeps one
    next(unfinished)
    with ThreadPoolExecutor(1) as other_thread:
        assert other_thread.submit(is_free).result()
