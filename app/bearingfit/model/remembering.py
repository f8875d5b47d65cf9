"""How an edit comes to recalculate only what it touches.

A remembered function keeps its two latest calls, one for each position of a shaft, and does its work again only
when an argument differs.
So it must read nothing but its arguments, and neither they nor the result may change afterwards.
Inputs are compared by value. Results that hold arrays are compared by identity, which is enough: an untouched
case hands on the very same result.

Any thread may call: a result is stored in one step together with its arguments, so at worst work is done twice.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import wraps
from typing import Any, NamedTuple, Protocol, TypeVar, cast, overload

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")
_CALLS_KEPT = 2


class _OfOneCase(Protocol):
    @property
    def index(self) -> int: ...


class _Call(NamedTuple):
    arguments: tuple[Any, ...]
    result: Any


_memories: list[dict[int, tuple[_Call, ...]]] = []


def per_design(work: F) -> F:
    """Remembers the latest calls."""
    return _remembering(work, place_of=lambda _: 0)


def per_case(work: F) -> F:
    """Remembers the latest calls for each case. The first argument has the case's `index`."""

    def number(case: _OfOneCase) -> int:
        return case.index

    return _remembering(work, place_of=number)


def forget() -> None:
    """The next analysis calculates every case afresh."""
    for memory in _memories:
        memory.clear()


def _remembering(work: F, place_of: Callable[[Any], int]) -> F:
    memory: dict[int, tuple[_Call, ...]] = {}
    _memories.append(memory)

    @wraps(work)
    def remembered(*arguments: Any) -> Any:
        place = place_of(arguments[0])
        known = memory.get(place, ())
        if known and known[0].arguments == arguments:  # as for every case that an edit leaves alone
            return known[0].result
        call = next((each for each in known[1:] if each.arguments == arguments), None)
        call = call or _Call(arguments, work(*arguments))
        memory[place] = (call, *(each for each in known if each is not call))[:_CALLS_KEPT]
        return call.result

    return cast(F, remembered)


class OnDemand(Sequence[T]):
    """A sequence that makes each entry when it is first read, so that a plot of one case pays for no other.

    >>> squares = OnDemand(4, lambda index: index * index)
    >>> squares[-1], squares[1:3], list(squares)
    (9, (1, 4), [0, 1, 4, 9])
    """

    def __init__(self, length: int, make: Callable[[int], T]) -> None:
        self._indices, self._make = range(length), make
        self._made: dict[int, T] = {}

    def __repr__(self) -> str:
        return f"OnDemand({len(self)} entries)"

    def __len__(self) -> int:
        return len(self._indices)

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[T, ...]: ...
    def __getitem__(self, index: int | slice) -> T | tuple[T, ...]:
        if isinstance(index, slice):
            return tuple(self)[index]
        index = self._indices[index]
        if index not in self._made:
            self._made.setdefault(index, self._make(index))  # of two threads, the first one's stays
        return self._made[index]

    def __iter__(self) -> Iterator[T]:
        return map(self.__getitem__, self._indices)
