//! The ways in which threads wait for one another. With one thread, nothing that waits has a body.

use crate::cell::Cell;
use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics::unsupported;

pub struct Condvar(Cell<()>);

pub struct Barrier(Cell<()>);

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    New,
    Started,
    Complete,
}

pub struct Once(Cell<Progress>);

pub const ONCE_INIT: Once = Once::new();

impl Condvar {
    pub const fn new() -> Condvar { Condvar(Cell::new(())) }
    pub fn notify_one(&self) {}
    pub fn notify_all(&self) {}
}

impl Default for Condvar {
    fn default() -> Condvar { Condvar::new() }
}

impl Barrier {
    pub const fn new(_threads: usize) -> Barrier { Barrier(Cell::new(())) }
}

impl Once {
    pub const fn new() -> Once { Once(Cell::new(Progress::New)) }
    pub fn is_completed(&self) -> bool { self.0.get() == Progress::Complete }
    pub fn call_once<F>(&self, work: F) where F: FnOnce() {
        if self.is_completed() { return }
        if self.0.replace(Progress::Started) == Progress::Started {
            unsupported("a `Once` whose first call did not finish")
        }
        work();
        self.0.set(Progress::Complete)
    }
}

#[each($Signal in Condvar, Barrier, Once)]
impl Debug for $Signal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("$Signal").finish_non_exhaustive() }
}
