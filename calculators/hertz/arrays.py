"""The array types that the physics passes around."""

from typing import Any, TypeAlias

from numpy.typing import NDArray

Floats: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[Any]
