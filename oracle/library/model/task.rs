//! What futures answer. Polling one has no body.

macro_rules! ready {
    ($poll:expr) => {
        match $poll {
            $crate::task::Poll::Ready(value) => value,
            $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
        }
    };
}

impl<T> Poll<T> {
    pub const fn is_ready(&self) -> bool { matches!(self, Poll::Ready(_)) }
    pub const fn is_pending(&self) -> bool { !self.is_ready() }
}

pub struct RawWaker(*const (), &'static RawWakerVTable);

#[derive(Clone, Copy)]
pub struct RawWakerVTable(unsafe fn(*const ()) -> RawWaker, [unsafe fn(*const ()); 3]);

impl RawWaker {
    #[promotable]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker { RawWaker(data, vtable) }
}

impl RawWakerVTable {
    #[promotable]
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker, wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()), drop: unsafe fn(*const ()),
    ) -> RawWakerVTable {
        RawWakerVTable(clone, [wake, wake_by_ref, drop])
    }
}
