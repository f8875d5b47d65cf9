"""Work that would make the window wait, done on another thread."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, QTimer

_POLL_MS = 15
TYPING_PAUSE_MS = 300  # work that began sooner would slow the next keystroke

Work = Callable[[Callable[[], bool]], Any]  # it is given a function that says whether it has been cancelled
Done = Callable[[Future[Any]], None]


class Background(QObject):
    """One job at a time: a new one cancels the last, whose result is never delivered.

    The result is fetched by a timer, so that the other thread never touches a Qt object.
    """

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._stop = Event()
        self._job: tuple[Future[Any], Done] | None = None
        self._waiting: tuple[Work, Done] | None = None
        self._delay = QTimer(self, singleShot=True)
        self._delay.timeout.connect(self._begin)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._deliver)

    @property
    def busy(self) -> bool:
        return self._job is not None or self._waiting is not None

    def start(self, work: Work, done: Done, after_ms: int = 0) -> None:
        self.cancel()
        self._waiting = (work, done)
        self._delay.start(after_ms)

    def _begin(self) -> None:
        assert self._waiting
        (work, done), self._waiting = self._waiting, None
        self._stop = Event()
        self._job = (self._pool.submit(work, self._stop.is_set), done)
        self._timer.start()

    def cancel(self) -> None:
        self._stop.set()
        self._delay.stop()
        self._timer.stop()
        if self._job:
            self._job[0].cancel()
        self._job = self._waiting = None

    def _deliver(self) -> None:
        if self._job and self._job[0].done():
            (future, done), self._job = self._job, None
            self._timer.stop()
            done(future)
