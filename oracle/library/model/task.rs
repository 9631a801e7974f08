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
