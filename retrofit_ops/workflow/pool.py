"""Runs jobs in worker processes. A worker that dies or hangs costs its own job and no other."""

import os
import signal
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self

import loky
from loky.backend import resource_tracker
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

from retrofit_ops.engine.outcomes import Status
from retrofit_ops.errors import InputError
from retrofit_ops.workflow import worker
from retrofit_ops.workflow.worker import Job, Outcome

SILENCE_LIMIT = 180.0
"""Seconds without a step after which a worker counts as hung."""
_JOBS_PER_WORKER = 40  # OpenSees's memory grows from model to model
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """A new process inherits the block, so Ctrl-C cannot reach it before it is ready to ignore it."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    resource_tracker.ensure_running()  # starting it lifts the block
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


class _Slot:
    """One worker with an executor to itself, since a death breaks a whole executor."""

    def __init__(self, scratch: str, number: int) -> None:
        self._scratch, self._heartbeat = scratch, Path(scratch, f"heartbeat-{number}")
        self._executor: Any = None
        self._jobs = 0

    def submit(self, job: Job) -> Future[Outcome]:
        if self._jobs >= _JOBS_PER_WORKER:
            self.stop()
        self._heartbeat.write_text("0")
        self.began = self.last_sign = time.monotonic()
        self.share, self._last_beat = 0.0, "0"
        with _interrupts_held():
            self._executor = self._executor or loky.ProcessPoolExecutor(
                1, initializer=worker.start, initargs=(self._scratch, os.getpid()), env=_ONE_THREAD
            )
            self._jobs += 1
            future: Future[Outcome] = self._executor.submit(worker.work, job, self._heartbeat)
        return future

    def listen(self) -> None:
        with suppress(OSError, ValueError, IndexError):  # it may be half written
            if (beat := self._heartbeat.read_text()) != self._last_beat:
                self.share, self._last_beat, self.last_sign = float(beat.split()[0]), beat, time.monotonic()

    def lost(self, reason: str) -> Outcome:
        self.stop()
        return Outcome(None, time.monotonic() - self.began, Status.CRASHED, reason)

    def stop(self) -> None:
        if self._executor:
            self._executor.shutdown(wait=True, kill_workers=True)
        self._executor, self._jobs = None, 0


class Pool:
    """Workers start when first needed, and all end when the `with` block does."""

    def __init__(
        self, workers: int | None = None, show_progress: bool = False, silence_limit: float = SILENCE_LIMIT
    ) -> None:
        if workers is not None and not (workers >= 1 and workers % 1 == 0):
            raise InputError(f"workers must be a whole number from 1, not {workers}")
        self._scratch = tempfile.TemporaryDirectory(prefix="retrofit-ops-", ignore_cleanup_errors=True)
        self._slots = [_Slot(self._scratch.name, number) for number in range(int(workers or loky.cpu_count()))]
        self._show_progress, self._silence_limit = show_progress, silence_limit
        self.jobs_run = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        with _interrupts_held():
            for slot in self._slots:
                slot.stop()
            self._scratch.cleanup()

    def run(self, jobs: Sequence[Job], label: str = "Analysing") -> list[Outcome]:
        """The outcomes, in the order of the jobs."""
        waiting = sorted(range(len(jobs)), key=lambda number: (jobs[number].cost, -number))  # the longest starts first
        running: dict[_Slot, tuple[int, Future[Outcome]]] = {}
        outcomes: dict[int, Outcome] = {}
        console = Console(stderr=True)
        shown = self._show_progress and (console.is_terminal or console.is_jupyter)
        columns = "{task.description}", BarColumn(), TaskProgressColumn(), TimeElapsedColumn()
        with Progress(*columns, console=console, transient=True, disable=not shown) as bar:
            task = bar.add_task(label, total=sum(job.cost for job in jobs))
            while waiting or running:
                for slot in self._slots:
                    if waiting and slot not in running:
                        running[slot] = waiting[-1], self._submit(slot, jobs[waiting.pop()])
                wait([future for _, future in running.values()], timeout=0.2, return_when=FIRST_COMPLETED)
                for slot, (number, future) in list(running.items()):
                    if outcome := self._outcome(slot, future):
                        outcomes[number] = outcome
                        del running[slot]
                done = sum(jobs[n].cost for n in outcomes) + sum(
                    s.share * jobs[n].cost for s, (n, _) in running.items()
                )
                bar.update(task, completed=done, description=f"{label} {len(outcomes)}/{len(jobs)}")
        self.jobs_run += len(jobs)
        return [outcomes[number] for number in range(len(jobs))]

    @staticmethod
    def _submit(slot: _Slot, job: Job) -> Future[Outcome]:
        try:
            return slot.submit(job)
        except loky.BrokenProcessPool:  # it died while idle
            slot.stop()
            return slot.submit(job)

    def _outcome(self, slot: _Slot, future: Future[Outcome]) -> Outcome | None:
        if future.done():
            return slot.lost("the worker process died") if future.exception() else future.result()
        slot.listen()
        if time.monotonic() - slot.last_sign > self._silence_limit:
            return slot.lost(f"the worker made no progress for {self._silence_limit:g} s")
        return None
