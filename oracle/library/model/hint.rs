//! Hints to an optimiser, which the model has not.

pub const fn black_box<T>(value: T) -> T { value }

pub fn spin_loop() {}

pub const unsafe fn unreachable_unchecked() -> ! {
    crate::intrinsics::undefined("reaching code that was declared unreachable")
}
