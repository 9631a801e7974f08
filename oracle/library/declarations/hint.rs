// Written by scripts/census from Rust 1.95.0. Do not edit.
pub const unsafe fn assert_unchecked(_: bool);
pub const fn black_box<T>(_: T) -> T;
pub const fn cold_path();
#[const_unstable] pub fn select_unpredictable<T>(_: bool, _: T, _: T) -> T;
pub fn spin_loop();
pub const unsafe fn unreachable_unchecked() -> !;
#[unstable] pub struct Locality {}
#[unstable] pub fn likely();
#[unstable] pub fn must_use();
#[unstable] pub fn prefetch_read();
#[unstable] pub fn prefetch_read_instruction();
#[unstable] pub fn prefetch_read_non_temporal();
#[unstable] pub fn prefetch_write();
#[unstable] pub fn prefetch_write_non_temporal();
#[unstable] pub fn unlikely();
