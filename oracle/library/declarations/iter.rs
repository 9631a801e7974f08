// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<I> crate::iter::Enumerate<I> {
    #[unstable] pub fn next_index(self);
}
impl<I> crate::iter::Peekable<I> where I: Iterator {
    pub fn peek(&mut self) -> Option<&<I as Iterator>::Item>;
    pub fn peek_mut(&mut self) -> Option<&mut<I as Iterator>::Item>;
    pub fn next_if(&mut self, _: impl FnOnce(&<I as Iterator>::Item) -> bool) -> Option<<I as Iterator>::Item>;
    pub fn next_if_eq<T>(&mut self, _: &T) -> Option<<I as Iterator>::Item> where<I as Iterator>::Item: PartialEq<T>, T: ?Sized;
    pub fn next_if_map<R>(&mut self, _: impl FnOnce(<I as Iterator>::Item) -> crate::result::Result<R, <I as Iterator>::Item>) -> Option<R>;
    pub fn next_if_map_mut<R>(&mut self, _: impl FnOnce(&mut<I as Iterator>::Item) -> Option<R>) -> Option<R>;
}
impl<T> crate::iter::Rev<T> {
    #[unstable] pub fn into_inner(self);
}
impl<A, B> crate::panic::RefUnwindSafe for crate::iter::Chain<A, B> where A: crate::panic::RefUnwindSafe, B: crate::panic::RefUnwindSafe {}
impl<A, B> Send for crate::iter::Chain<A, B> where A: Send, B: Send {}
impl<A, B> Sync for crate::iter::Chain<A, B> where A: Sync, B: Sync {}
impl<A, B> Unpin for crate::iter::Chain<A, B> where A: Unpin, B: Unpin {}
impl<A, B> crate::panic::UnwindSafe for crate::iter::Chain<A, B> where A: crate::panic::UnwindSafe, B: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Cloned<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Cloned<I> where I: Send {}
impl<I> Sync for crate::iter::Cloned<I> where I: Sync {}
impl<I> Unpin for crate::iter::Cloned<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Cloned<I> where I: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Copied<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Copied<I> where I: Send {}
impl<I> Sync for crate::iter::Copied<I> where I: Sync {}
impl<I> Unpin for crate::iter::Copied<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Copied<I> where I: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Cycle<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Cycle<I> where I: Send {}
impl<I> Sync for crate::iter::Cycle<I> where I: Sync {}
impl<I> Unpin for crate::iter::Cycle<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Cycle<I> where I: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::iter::Empty<T> {}
impl<T> Send for crate::iter::Empty<T> {}
impl<T> Sync for crate::iter::Empty<T> {}
impl<T> Unpin for crate::iter::Empty<T> {}
impl<T> crate::panic::UnwindSafe for crate::iter::Empty<T> {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Enumerate<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Enumerate<I> where I: Send {}
impl<I> Sync for crate::iter::Enumerate<I> where I: Sync {}
impl<I> Unpin for crate::iter::Enumerate<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Enumerate<I> where I: crate::panic::UnwindSafe {}
impl<I, P> crate::panic::RefUnwindSafe for crate::iter::Filter<I, P> where I: crate::panic::RefUnwindSafe, P: crate::panic::RefUnwindSafe {}
impl<I, P> Send for crate::iter::Filter<I, P> where I: Send, P: Send {}
impl<I, P> Sync for crate::iter::Filter<I, P> where I: Sync, P: Sync {}
impl<I, P> Unpin for crate::iter::Filter<I, P> where I: Unpin, P: Unpin {}
impl<I, P> crate::panic::UnwindSafe for crate::iter::Filter<I, P> where I: crate::panic::UnwindSafe, P: crate::panic::UnwindSafe {}
impl<I, F> crate::panic::RefUnwindSafe for crate::iter::FilterMap<I, F> where I: crate::panic::RefUnwindSafe, F: crate::panic::RefUnwindSafe {}
impl<I, F> Send for crate::iter::FilterMap<I, F> where I: Send, F: Send {}
impl<I, F> Sync for crate::iter::FilterMap<I, F> where I: Sync, F: Sync {}
impl<I, F> Unpin for crate::iter::FilterMap<I, F> where I: Unpin, F: Unpin {}
impl<I, F> crate::panic::UnwindSafe for crate::iter::FilterMap<I, F> where I: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe {}
impl<I, U, F> crate::panic::RefUnwindSafe for crate::iter::FlatMap<I, U, F> where<U as IntoIterator>::IntoIter: crate::panic::RefUnwindSafe, I: crate::panic::RefUnwindSafe, F: crate::panic::RefUnwindSafe {}
impl<I, U, F> Send for crate::iter::FlatMap<I, U, F> where<U as IntoIterator>::IntoIter: Send, I: Send, F: Send {}
impl<I, U, F> Sync for crate::iter::FlatMap<I, U, F> where<U as IntoIterator>::IntoIter: Sync, I: Sync, F: Sync {}
impl<I, U, F> Unpin for crate::iter::FlatMap<I, U, F> where<U as IntoIterator>::IntoIter: Unpin, I: Unpin, F: Unpin {}
impl<I, U, F> crate::panic::UnwindSafe for crate::iter::FlatMap<I, U, F> where<U as IntoIterator>::IntoIter: crate::panic::UnwindSafe, I: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Flatten<I> where<<I as Iterator>::Item as IntoIterator>::IntoIter: crate::panic::RefUnwindSafe, I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Flatten<I> where<<I as Iterator>::Item as IntoIterator>::IntoIter: Send, I: Send {}
impl<I> Sync for crate::iter::Flatten<I> where<<I as Iterator>::Item as IntoIterator>::IntoIter: Sync, I: Sync {}
impl<I> Unpin for crate::iter::Flatten<I> where<<I as Iterator>::Item as IntoIterator>::IntoIter: Unpin, I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Flatten<I> where<<I as Iterator>::Item as IntoIterator>::IntoIter: crate::panic::UnwindSafe, I: crate::panic::UnwindSafe {}
impl<F> crate::panic::RefUnwindSafe for crate::iter::FromFn<F> where F: crate::panic::RefUnwindSafe {}
impl<F> Send for crate::iter::FromFn<F> where F: Send {}
impl<F> Sync for crate::iter::FromFn<F> where F: Sync {}
impl<F> Unpin for crate::iter::FromFn<F> where F: Unpin {}
impl<F> crate::panic::UnwindSafe for crate::iter::FromFn<F> where F: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Fuse<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Fuse<I> where I: Send {}
impl<I> Sync for crate::iter::Fuse<I> where I: Sync {}
impl<I> Unpin for crate::iter::Fuse<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Fuse<I> where I: crate::panic::UnwindSafe {}
impl<I, F> crate::panic::RefUnwindSafe for crate::iter::Inspect<I, F> where I: crate::panic::RefUnwindSafe, F: crate::panic::RefUnwindSafe {}
impl<I, F> Send for crate::iter::Inspect<I, F> where I: Send, F: Send {}
impl<I, F> Sync for crate::iter::Inspect<I, F> where I: Sync, F: Sync {}
impl<I, F> Unpin for crate::iter::Inspect<I, F> where I: Unpin, F: Unpin {}
impl<I, F> crate::panic::UnwindSafe for crate::iter::Inspect<I, F> where I: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe {}
impl<I, F> crate::panic::RefUnwindSafe for crate::iter::Map<I, F> where I: crate::panic::RefUnwindSafe, F: crate::panic::RefUnwindSafe {}
impl<I, F> Send for crate::iter::Map<I, F> where I: Send, F: Send {}
impl<I, F> Sync for crate::iter::Map<I, F> where I: Sync, F: Sync {}
impl<I, F> Unpin for crate::iter::Map<I, F> where I: Unpin, F: Unpin {}
impl<I, F> crate::panic::UnwindSafe for crate::iter::Map<I, F> where I: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe {}
impl<I, P> crate::panic::RefUnwindSafe for crate::iter::MapWhile<I, P> where I: crate::panic::RefUnwindSafe, P: crate::panic::RefUnwindSafe {}
impl<I, P> Send for crate::iter::MapWhile<I, P> where I: Send, P: Send {}
impl<I, P> Sync for crate::iter::MapWhile<I, P> where I: Sync, P: Sync {}
impl<I, P> Unpin for crate::iter::MapWhile<I, P> where I: Unpin, P: Unpin {}
impl<I, P> crate::panic::UnwindSafe for crate::iter::MapWhile<I, P> where I: crate::panic::UnwindSafe, P: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::iter::Once<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::iter::Once<T> where T: Send {}
impl<T> Sync for crate::iter::Once<T> where T: Sync {}
impl<T> Unpin for crate::iter::Once<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::iter::Once<T> where T: crate::panic::UnwindSafe {}
impl<F> crate::panic::RefUnwindSafe for crate::iter::OnceWith<F> where F: crate::panic::RefUnwindSafe {}
impl<F> Send for crate::iter::OnceWith<F> where F: Send {}
impl<F> Sync for crate::iter::OnceWith<F> where F: Sync {}
impl<F> Unpin for crate::iter::OnceWith<F> where F: Unpin {}
impl<F> crate::panic::UnwindSafe for crate::iter::OnceWith<F> where F: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Peekable<I> where I: crate::panic::RefUnwindSafe, <I as Iterator>::Item: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Peekable<I> where I: Send, <I as Iterator>::Item: Send {}
impl<I> Sync for crate::iter::Peekable<I> where I: Sync, <I as Iterator>::Item: Sync {}
impl<I> Unpin for crate::iter::Peekable<I> where I: Unpin, <I as Iterator>::Item: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Peekable<I> where I: crate::panic::UnwindSafe, <I as Iterator>::Item: crate::panic::UnwindSafe {}
impl<A> crate::panic::RefUnwindSafe for crate::iter::Repeat<A> where A: crate::panic::RefUnwindSafe {}
impl<A> Send for crate::iter::Repeat<A> where A: Send {}
impl<A> Sync for crate::iter::Repeat<A> where A: Sync {}
impl<A> Unpin for crate::iter::Repeat<A> where A: Unpin {}
impl<A> crate::panic::UnwindSafe for crate::iter::Repeat<A> where A: crate::panic::UnwindSafe {}
impl<A> crate::panic::RefUnwindSafe for crate::iter::RepeatN<A> where A: crate::panic::RefUnwindSafe {}
impl<A> Send for crate::iter::RepeatN<A> where A: Send {}
impl<A> Sync for crate::iter::RepeatN<A> where A: Sync {}
impl<A> Unpin for crate::iter::RepeatN<A> where A: Unpin {}
impl<A> crate::panic::UnwindSafe for crate::iter::RepeatN<A> where A: crate::panic::UnwindSafe {}
impl<F> crate::panic::RefUnwindSafe for crate::iter::RepeatWith<F> where F: crate::panic::RefUnwindSafe {}
impl<F> Send for crate::iter::RepeatWith<F> where F: Send {}
impl<F> Sync for crate::iter::RepeatWith<F> where F: Sync {}
impl<F> Unpin for crate::iter::RepeatWith<F> where F: Unpin {}
impl<F> crate::panic::UnwindSafe for crate::iter::RepeatWith<F> where F: crate::panic::UnwindSafe {}
impl<T> crate::panic::RefUnwindSafe for crate::iter::Rev<T> where T: crate::panic::RefUnwindSafe {}
impl<T> Send for crate::iter::Rev<T> where T: Send {}
impl<T> Sync for crate::iter::Rev<T> where T: Sync {}
impl<T> Unpin for crate::iter::Rev<T> where T: Unpin {}
impl<T> crate::panic::UnwindSafe for crate::iter::Rev<T> where T: crate::panic::UnwindSafe {}
impl<I, St, F> crate::panic::RefUnwindSafe for crate::iter::Scan<I, St, F> where I: crate::panic::RefUnwindSafe, F: crate::panic::RefUnwindSafe, St: crate::panic::RefUnwindSafe {}
impl<I, St, F> Send for crate::iter::Scan<I, St, F> where I: Send, F: Send, St: Send {}
impl<I, St, F> Sync for crate::iter::Scan<I, St, F> where I: Sync, F: Sync, St: Sync {}
impl<I, St, F> Unpin for crate::iter::Scan<I, St, F> where I: Unpin, F: Unpin, St: Unpin {}
impl<I, St, F> crate::panic::UnwindSafe for crate::iter::Scan<I, St, F> where I: crate::panic::UnwindSafe, F: crate::panic::UnwindSafe, St: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Skip<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Skip<I> where I: Send {}
impl<I> Sync for crate::iter::Skip<I> where I: Sync {}
impl<I> Unpin for crate::iter::Skip<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Skip<I> where I: crate::panic::UnwindSafe {}
impl<I, P> crate::panic::RefUnwindSafe for crate::iter::SkipWhile<I, P> where I: crate::panic::RefUnwindSafe, P: crate::panic::RefUnwindSafe {}
impl<I, P> Send for crate::iter::SkipWhile<I, P> where I: Send, P: Send {}
impl<I, P> Sync for crate::iter::SkipWhile<I, P> where I: Sync, P: Sync {}
impl<I, P> Unpin for crate::iter::SkipWhile<I, P> where I: Unpin, P: Unpin {}
impl<I, P> crate::panic::UnwindSafe for crate::iter::SkipWhile<I, P> where I: crate::panic::UnwindSafe, P: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::StepBy<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::StepBy<I> where I: Send {}
impl<I> Sync for crate::iter::StepBy<I> where I: Sync {}
impl<I> Unpin for crate::iter::StepBy<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::StepBy<I> where I: crate::panic::UnwindSafe {}
impl<T, F> crate::panic::RefUnwindSafe for crate::iter::Successors<T, F> where F: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<T, F> Send for crate::iter::Successors<T, F> where F: Send, T: Send {}
impl<T, F> Sync for crate::iter::Successors<T, F> where F: Sync, T: Sync {}
impl<T, F> Unpin for crate::iter::Successors<T, F> where F: Unpin, T: Unpin {}
impl<T, F> crate::panic::UnwindSafe for crate::iter::Successors<T, F> where F: crate::panic::UnwindSafe, T: crate::panic::UnwindSafe {}
impl<I> crate::panic::RefUnwindSafe for crate::iter::Take<I> where I: crate::panic::RefUnwindSafe {}
impl<I> Send for crate::iter::Take<I> where I: Send {}
impl<I> Sync for crate::iter::Take<I> where I: Sync {}
impl<I> Unpin for crate::iter::Take<I> where I: Unpin {}
impl<I> crate::panic::UnwindSafe for crate::iter::Take<I> where I: crate::panic::UnwindSafe {}
impl<I, P> crate::panic::RefUnwindSafe for crate::iter::TakeWhile<I, P> where I: crate::panic::RefUnwindSafe, P: crate::panic::RefUnwindSafe {}
impl<I, P> Send for crate::iter::TakeWhile<I, P> where I: Send, P: Send {}
impl<I, P> Sync for crate::iter::TakeWhile<I, P> where I: Sync, P: Sync {}
impl<I, P> Unpin for crate::iter::TakeWhile<I, P> where I: Unpin, P: Unpin {}
impl<I, P> crate::panic::UnwindSafe for crate::iter::TakeWhile<I, P> where I: crate::panic::UnwindSafe, P: crate::panic::UnwindSafe {}
impl<A, B> crate::panic::RefUnwindSafe for crate::iter::Zip<A, B> where A: crate::panic::RefUnwindSafe, B: crate::panic::RefUnwindSafe {}
impl<A, B> Send for crate::iter::Zip<A, B> where A: Send, B: Send {}
impl<A, B> Sync for crate::iter::Zip<A, B> where A: Sync, B: Sync {}
impl<A, B> Unpin for crate::iter::Zip<A, B> where A: Unpin, B: Unpin {}
impl<A, B> crate::panic::UnwindSafe for crate::iter::Zip<A, B> where A: crate::panic::UnwindSafe, B: crate::panic::UnwindSafe {}
pub fn chain<A, B>(_: A, _: B) -> crate::iter::Chain<<A as IntoIterator>::IntoIter, <B as IntoIterator>::IntoIter> where A: IntoIterator, B: IntoIterator<Item = <A as IntoIterator>::Item>;
pub const fn empty<T>() -> crate::iter::Empty<T>;
pub fn from_fn<T, F>(_: F) -> crate::iter::FromFn<F> where F: FnMut() -> Option<T>;
pub fn once<T>(_: T) -> crate::iter::Once<T>;
pub fn once_with<A, F>(_: F) -> crate::iter::OnceWith<F> where F: FnOnce() -> A;
pub fn repeat<T>(_: T) -> crate::iter::Repeat<T> where T: Clone;
pub fn repeat_n<T>(_: T, _: usize) -> crate::iter::RepeatN<T> where T: Clone;
pub fn repeat_with<A, F>(_: F) -> crate::iter::RepeatWith<F> where F: FnMut() -> A;
pub fn successors<T, F>(_: Option<T>, _: F) -> crate::iter::Successors<T, F> where F: FnMut(&T) -> Option<T>;
pub fn zip<A, B>(_: A, _: B) -> crate::iter::Zip<<A as IntoIterator>::IntoIter, <B as IntoIterator>::IntoIter> where A: IntoIterator, B: IntoIterator;
impl<A> Clone for crate::iter::Repeat<A> where A: Clone {}
impl<A> Clone for crate::iter::RepeatN<A> where A: Clone {}
impl<A, B> Clone for crate::iter::Chain<A, B> where A: Clone, B: Clone {}
impl<A, B> Clone for crate::iter::Zip<A, B> where A: Clone, B: Clone {}
impl<F> Clone for crate::iter::FromFn<F> where F: Clone {}
impl<F> Clone for crate::iter::OnceWith<F> where F: Clone {}
impl<F> Clone for crate::iter::RepeatWith<F> where F: Clone {}
impl<I> Clone for crate::iter::Cloned<I> where I: Clone {}
impl<I> Clone for crate::iter::Copied<I> where I: Clone {}
impl<I> Clone for crate::iter::Cycle<I> where I: Clone {}
impl<I> Clone for crate::iter::Enumerate<I> where I: Clone {}
impl<I> Clone for crate::iter::Fuse<I> where I: Clone {}
impl<I> Clone for crate::iter::Peekable<I> where I: Clone + Iterator, <I as Iterator>::Item: Clone {}
impl<I> Clone for crate::iter::Skip<I> where I: Clone {}
impl<I> Clone for crate::iter::StepBy<I> where I: Clone {}
impl<I> Clone for crate::iter::Take<I> where I: Clone {}
impl<I, F> Clone for crate::iter::FilterMap<I, F> where I: Clone, F: Clone {}
impl<I, F> Clone for crate::iter::Inspect<I, F> where I: Clone, F: Clone {}
impl<I, F> Clone for crate::iter::Map<I, F> where I: Clone, F: Clone {}
impl<I, P> Clone for crate::iter::Filter<I, P> where I: Clone, P: Clone {}
impl<I, P> Clone for crate::iter::MapWhile<I, P> where I: Clone, P: Clone {}
impl<I, P> Clone for crate::iter::SkipWhile<I, P> where I: Clone, P: Clone {}
impl<I, P> Clone for crate::iter::TakeWhile<I, P> where I: Clone, P: Clone {}
impl<I, St, F> Clone for crate::iter::Scan<I, St, F> where I: Clone, St: Clone, F: Clone {}
impl<I, U> Clone for crate::iter::Flatten<I> where I: Clone + Iterator, <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item>, U: Clone + Iterator {}
impl<I, U, F> Clone for crate::iter::FlatMap<I, U, F> where I: Clone, F: Clone, U: Clone + IntoIterator, <U as IntoIterator>::IntoIter: Clone {}
impl<T> Clone for crate::iter::Empty<T> {}
impl<T> Clone for crate::iter::Once<T> where T: Clone {}
impl<T> Clone for crate::iter::Rev<T> where T: Clone {}
impl<T, F> Clone for crate::iter::Successors<T, F> where T: Clone, F: Clone {}
impl<A, B> Default for crate::iter::Chain<A, B> where A: Default, B: Default {}
impl<I> Default for crate::iter::Cloned<I> where I: Default {}
impl<I> Default for crate::iter::Copied<I> where I: Default {}
impl<I> Default for crate::iter::Enumerate<I> where I: Default {}
impl<I> Default for crate::iter::Flatten<I> where I: Default + Iterator, <I as Iterator>::Item: IntoIterator {}
impl<I> Default for crate::iter::Fuse<I> where I: Default {}
impl<I> Default for crate::iter::Rev<I> where I: Default {}
#[const_impl] impl<T> Default for crate::iter::Empty<T> {}
impl<A> crate::fmt::Debug for crate::iter::Repeat<A> where A: crate::fmt::Debug {}
impl<A> crate::fmt::Debug for crate::iter::RepeatN<A> where A: crate::fmt::Debug {}
impl<A, B> crate::fmt::Debug for crate::iter::Chain<A, B> where A: crate::fmt::Debug, B: crate::fmt::Debug {}
impl<A, B> crate::fmt::Debug for crate::iter::Zip<A, B> where A: crate::fmt::Debug, B: crate::fmt::Debug {}
impl<F> crate::fmt::Debug for crate::iter::FromFn<F> {}
impl<F> crate::fmt::Debug for crate::iter::OnceWith<F> {}
impl<F> crate::fmt::Debug for crate::iter::RepeatWith<F> {}
impl<I> crate::fmt::Debug for crate::iter::Cloned<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Copied<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Cycle<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Enumerate<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Fuse<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Peekable<I> where I: crate::fmt::Debug + Iterator, <I as Iterator>::Item: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Skip<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::StepBy<I> where I: crate::fmt::Debug {}
impl<I> crate::fmt::Debug for crate::iter::Take<I> where I: crate::fmt::Debug {}
impl<I, F> crate::fmt::Debug for crate::iter::FilterMap<I, F> where I: crate::fmt::Debug {}
impl<I, F> crate::fmt::Debug for crate::iter::Inspect<I, F> where I: crate::fmt::Debug {}
impl<I, F> crate::fmt::Debug for crate::iter::Map<I, F> where I: crate::fmt::Debug {}
impl<I, P> crate::fmt::Debug for crate::iter::Filter<I, P> where I: crate::fmt::Debug {}
impl<I, P> crate::fmt::Debug for crate::iter::MapWhile<I, P> where I: crate::fmt::Debug {}
impl<I, P> crate::fmt::Debug for crate::iter::SkipWhile<I, P> where I: crate::fmt::Debug {}
impl<I, P> crate::fmt::Debug for crate::iter::TakeWhile<I, P> where I: crate::fmt::Debug {}
impl<I, St, F> crate::fmt::Debug for crate::iter::Scan<I, St, F> where I: crate::fmt::Debug, St: crate::fmt::Debug {}
impl<I, U> crate::fmt::Debug for crate::iter::Flatten<I> where I: crate::fmt::Debug + Iterator, <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item>, U: crate::fmt::Debug + Iterator {}
impl<I, U, F> crate::fmt::Debug for crate::iter::FlatMap<I, U, F> where I: crate::fmt::Debug, U: IntoIterator, <U as IntoIterator>::IntoIter: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::iter::Empty<T> {}
impl<T> crate::fmt::Debug for crate::iter::Once<T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::iter::Rev<T> where T: crate::fmt::Debug {}
impl<T, F> crate::fmt::Debug for crate::iter::Successors<T, F> where T: crate::fmt::Debug {}
pub trait DoubleEndedIterator: Iterator {
    fn next_back(&mut self) -> Option<Self::Item>;
    #[provided] #[unstable] fn advance_back_by(self) where Self: Sized;
    #[provided] fn nth_back(&mut self, _: usize) -> Option<Self::Item>;
    #[provided] fn try_rfold<B, F, R>(&mut self, _: B, _: F) -> R where Self: Sized, F: FnMut(B, Self::Item) -> R, R: crate::ops::Try<Output = B>;
    #[provided] fn rfold<B, F>(self, _: B, _: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B;
    #[provided] fn rfind<P>(&mut self, _: P) -> Option<Self::Item> where Self: Sized, P: FnMut(&Self::Item) -> bool;
}
impl<'a, I> crate::iter::DoubleEndedIterator for &'a mut I where I: crate::iter::DoubleEndedIterator + ?Sized {}
impl<'a, I, T> crate::iter::DoubleEndedIterator for crate::iter::Cloned<I> where T: 'a + Clone, I: crate::iter::DoubleEndedIterator<Item = &'a T> {}
impl<'a, I, T> crate::iter::DoubleEndedIterator for crate::iter::Copied<I> where T: 'a + Copy, I: crate::iter::DoubleEndedIterator<Item = &'a T> {}
impl<A> crate::iter::DoubleEndedIterator for crate::iter::Repeat<A> where A: Clone {}
impl<A> crate::iter::DoubleEndedIterator for crate::iter::RepeatN<A> where A: Clone {}
impl<A, B> crate::iter::DoubleEndedIterator for crate::iter::Chain<A, B> where A: crate::iter::DoubleEndedIterator, B: crate::iter::DoubleEndedIterator<Item = <A as Iterator>::Item> {}
impl<A, B> crate::iter::DoubleEndedIterator for crate::iter::Zip<A, B> where A: crate::iter::DoubleEndedIterator + crate::iter::ExactSizeIterator, B: crate::iter::DoubleEndedIterator + crate::iter::ExactSizeIterator {}
impl<A, F> crate::iter::DoubleEndedIterator for crate::iter::OnceWith<F> where F: FnOnce() -> A {}
impl<B, I, F> crate::iter::DoubleEndedIterator for crate::iter::FilterMap<I, F> where I: crate::iter::DoubleEndedIterator, F: FnMut(<I as Iterator>::Item) -> Option<B> {}
impl<B, I, F> crate::iter::DoubleEndedIterator for crate::iter::Map<I, F> where I: crate::iter::DoubleEndedIterator, F: FnMut(<I as Iterator>::Item) -> B {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Enumerate<I> where I: crate::iter::ExactSizeIterator + crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Fuse<I> where I: crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Peekable<I> where I: crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Rev<I> where I: crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Skip<I> where I: crate::iter::DoubleEndedIterator + crate::iter::ExactSizeIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::StepBy<I> where I: crate::iter::DoubleEndedIterator + crate::iter::ExactSizeIterator {}
impl<I> crate::iter::DoubleEndedIterator for crate::iter::Take<I> where I: crate::iter::DoubleEndedIterator + crate::iter::ExactSizeIterator {}
impl<I, F> crate::iter::DoubleEndedIterator for crate::iter::Inspect<I, F> where I: crate::iter::DoubleEndedIterator, F: FnMut(&<I as Iterator>::Item) {}
impl<I, P> crate::iter::DoubleEndedIterator for crate::iter::Filter<I, P> where I: crate::iter::DoubleEndedIterator, P: FnMut(&<I as Iterator>::Item) -> bool {}
impl<I, U> crate::iter::DoubleEndedIterator for crate::iter::Flatten<I> where I: crate::iter::DoubleEndedIterator, <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item>, U: crate::iter::DoubleEndedIterator {}
impl<I, U, F> crate::iter::DoubleEndedIterator for crate::iter::FlatMap<I, U, F> where I: crate::iter::DoubleEndedIterator, F: FnMut(<I as Iterator>::Item) -> U, U: IntoIterator, <U as IntoIterator>::IntoIter: crate::iter::DoubleEndedIterator {}
impl<T> crate::iter::DoubleEndedIterator for crate::iter::Empty<T> {}
impl<T> crate::iter::DoubleEndedIterator for crate::iter::Once<T> {}
impl<T> crate::iter::DoubleEndedIterator for crate::iter::Take<crate::iter::Repeat<T>> where T: Clone {}
pub trait ExactSizeIterator: Iterator {
    #[provided] fn len(&self) -> usize;
    #[provided] #[unstable] fn is_empty(self) where Self: Sized;
}
impl<'a, I, T> crate::iter::ExactSizeIterator for crate::iter::Cloned<I> where T: 'a + Clone, I: crate::iter::ExactSizeIterator<Item = &'a T> {}
impl<'a, I, T> crate::iter::ExactSizeIterator for crate::iter::Copied<I> where T: 'a + Copy, I: crate::iter::ExactSizeIterator<Item = &'a T> {}
impl<A> crate::iter::ExactSizeIterator for crate::iter::RepeatN<A> where A: Clone {}
impl<A, B> crate::iter::ExactSizeIterator for crate::iter::Zip<A, B> where A: crate::iter::ExactSizeIterator, B: crate::iter::ExactSizeIterator {}
impl<A, F> crate::iter::ExactSizeIterator for crate::iter::OnceWith<F> where F: FnOnce() -> A {}
impl<B, I, F> crate::iter::ExactSizeIterator for crate::iter::Map<I, F> where I: crate::iter::ExactSizeIterator, F: FnMut(<I as Iterator>::Item) -> B {}
impl<F, A> crate::iter::ExactSizeIterator for crate::iter::Take<crate::iter::RepeatWith<F>> where F: FnMut() -> A {}
impl<I> crate::iter::ExactSizeIterator for &mut I where I: crate::iter::ExactSizeIterator + ?Sized {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Enumerate<I> where I: crate::iter::ExactSizeIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Fuse<I> where I: crate::iter::ExactSizeIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Peekable<I> where I: crate::iter::ExactSizeIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Rev<I> where I: crate::iter::ExactSizeIterator + crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Skip<I> where I: crate::iter::ExactSizeIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::StepBy<I> where I: crate::iter::ExactSizeIterator {}
impl<I> crate::iter::ExactSizeIterator for crate::iter::Take<I> where I: crate::iter::ExactSizeIterator {}
impl<I, F> crate::iter::ExactSizeIterator for crate::iter::Inspect<I, F> where I: crate::iter::ExactSizeIterator, F: FnMut(&<I as Iterator>::Item) {}
impl<T> crate::iter::ExactSizeIterator for crate::iter::Empty<T> {}
impl<T> crate::iter::ExactSizeIterator for crate::iter::Once<T> {}
impl<T> crate::iter::ExactSizeIterator for crate::iter::Take<crate::iter::Repeat<T>> where T: Clone {}
pub trait Extend<A> {
    fn extend<T>(&mut self, _: T) where T: IntoIterator<Item = A>;
    #[provided] #[unstable] fn extend_one(self) where Self: Sized;
    #[provided] #[unstable] fn extend_reserve(self) where Self: Sized;
}
impl crate::iter::Extend<()> for() {}
impl<T0, ExtendT0> crate::iter::Extend<(T0,)> for(ExtendT0,) where ExtendT0: crate::iter::Extend<T0> {}
impl<T0, ExtendT0, T1, ExtendT1> crate::iter::Extend<(T0, T1,)> for(ExtendT0, ExtendT1,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2> crate::iter::Extend<(T0, T1, T2,)> for(ExtendT0, ExtendT1, ExtendT2,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3> crate::iter::Extend<(T0, T1, T2, T3,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4> crate::iter::Extend<(T0, T1, T2, T3, T4,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5> crate::iter::Extend<(T0, T1, T2, T3, T4, T5,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6, T7,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6>, ExtendT7: crate::iter::Extend<T7> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6, T7, T8,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6>, ExtendT7: crate::iter::Extend<T7>, ExtendT8: crate::iter::Extend<T8> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6>, ExtendT7: crate::iter::Extend<T7>, ExtendT8: crate::iter::Extend<T8>, ExtendT9: crate::iter::Extend<T9> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9, T10, ExtendT10> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9, ExtendT10,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6>, ExtendT7: crate::iter::Extend<T7>, ExtendT8: crate::iter::Extend<T8>, ExtendT9: crate::iter::Extend<T9>, ExtendT10: crate::iter::Extend<T10> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9, T10, ExtendT10, T11, ExtendT11> crate::iter::Extend<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9, ExtendT10, ExtendT11,) where ExtendT0: crate::iter::Extend<T0>, ExtendT1: crate::iter::Extend<T1>, ExtendT2: crate::iter::Extend<T2>, ExtendT3: crate::iter::Extend<T3>, ExtendT4: crate::iter::Extend<T4>, ExtendT5: crate::iter::Extend<T5>, ExtendT6: crate::iter::Extend<T6>, ExtendT7: crate::iter::Extend<T7>, ExtendT8: crate::iter::Extend<T8>, ExtendT9: crate::iter::Extend<T9>, ExtendT10: crate::iter::Extend<T10>, ExtendT11: crate::iter::Extend<T11> {}
pub trait FromIterator<A>: Sized {
    fn from_iter<T>(_: T) -> Self where T: IntoIterator<Item = A>;
}
impl crate::iter::FromIterator<()> for() {}
impl<T0, ExtendT0> crate::iter::FromIterator<(T0,)> for(ExtendT0,) where ExtendT0: Default + crate::iter::Extend<T0> {}
impl<T0, ExtendT0, T1, ExtendT1> crate::iter::FromIterator<(T0, T1,)> for(ExtendT0, ExtendT1,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2> crate::iter::FromIterator<(T0, T1, T2,)> for(ExtendT0, ExtendT1, ExtendT2,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3> crate::iter::FromIterator<(T0, T1, T2, T3,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4> crate::iter::FromIterator<(T0, T1, T2, T3, T4,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6, T7,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6>, ExtendT7: Default + crate::iter::Extend<T7> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6, T7, T8,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6>, ExtendT7: Default + crate::iter::Extend<T7>, ExtendT8: Default + crate::iter::Extend<T8> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6>, ExtendT7: Default + crate::iter::Extend<T7>, ExtendT8: Default + crate::iter::Extend<T8>, ExtendT9: Default + crate::iter::Extend<T9> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9, T10, ExtendT10> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9, ExtendT10,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6>, ExtendT7: Default + crate::iter::Extend<T7>, ExtendT8: Default + crate::iter::Extend<T8>, ExtendT9: Default + crate::iter::Extend<T9>, ExtendT10: Default + crate::iter::Extend<T10> {}
impl<T0, ExtendT0, T1, ExtendT1, T2, ExtendT2, T3, ExtendT3, T4, ExtendT4, T5, ExtendT5, T6, ExtendT6, T7, ExtendT7, T8, ExtendT8, T9, ExtendT9, T10, ExtendT10, T11, ExtendT11> crate::iter::FromIterator<(T0, T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11,)> for(ExtendT0, ExtendT1, ExtendT2, ExtendT3, ExtendT4, ExtendT5, ExtendT6, ExtendT7, ExtendT8, ExtendT9, ExtendT10, ExtendT11,) where ExtendT0: Default + crate::iter::Extend<T0>, ExtendT1: Default + crate::iter::Extend<T1>, ExtendT2: Default + crate::iter::Extend<T2>, ExtendT3: Default + crate::iter::Extend<T3>, ExtendT4: Default + crate::iter::Extend<T4>, ExtendT5: Default + crate::iter::Extend<T5>, ExtendT6: Default + crate::iter::Extend<T6>, ExtendT7: Default + crate::iter::Extend<T7>, ExtendT8: Default + crate::iter::Extend<T8>, ExtendT9: Default + crate::iter::Extend<T9>, ExtendT10: Default + crate::iter::Extend<T10>, ExtendT11: Default + crate::iter::Extend<T11> {}
pub trait FusedIterator: Iterator {
}
impl<'a, I, T> crate::iter::FusedIterator for crate::iter::Cloned<I> where T: 'a + Clone, I: crate::iter::FusedIterator<Item = &'a T> {}
impl<'a, I, T> crate::iter::FusedIterator for crate::iter::Copied<I> where T: 'a + Copy, I: crate::iter::FusedIterator<Item = &'a T> {}
impl<A> crate::iter::FusedIterator for crate::iter::Repeat<A> where A: Clone {}
impl<A> crate::iter::FusedIterator for crate::iter::RepeatN<A> where A: Clone {}
impl<A, B> crate::iter::FusedIterator for crate::iter::Chain<A, B> where A: crate::iter::FusedIterator, B: crate::iter::FusedIterator<Item = <A as Iterator>::Item> {}
impl<A, B> crate::iter::FusedIterator for crate::iter::Zip<A, B> where A: crate::iter::FusedIterator, B: crate::iter::FusedIterator {}
impl<A, F> crate::iter::FusedIterator for crate::iter::OnceWith<F> where F: FnOnce() -> A {}
impl<A, F> crate::iter::FusedIterator for crate::iter::RepeatWith<F> where F: FnMut() -> A {}
impl<B, I, F> crate::iter::FusedIterator for crate::iter::FilterMap<I, F> where I: crate::iter::FusedIterator, F: FnMut(<I as Iterator>::Item) -> Option<B> {}
impl<B, I, F> crate::iter::FusedIterator for crate::iter::Map<I, F> where I: crate::iter::FusedIterator, F: FnMut(<I as Iterator>::Item) -> B {}
impl<I> crate::iter::FusedIterator for &mut I where I: crate::iter::FusedIterator + ?Sized {}
impl<I> crate::iter::FusedIterator for crate::iter::Cycle<I> where I: Clone + Iterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Enumerate<I> where I: crate::iter::FusedIterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Fuse<I> where I: Iterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Peekable<I> where I: crate::iter::FusedIterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Rev<I> where I: crate::iter::FusedIterator + crate::iter::DoubleEndedIterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Skip<I> where I: crate::iter::FusedIterator {}
impl<I> crate::iter::FusedIterator for crate::iter::Take<I> where I: crate::iter::FusedIterator {}
impl<I, F> crate::iter::FusedIterator for crate::iter::Inspect<I, F> where I: crate::iter::FusedIterator, F: FnMut(&<I as Iterator>::Item) {}
impl<I, P> crate::iter::FusedIterator for crate::iter::Filter<I, P> where I: crate::iter::FusedIterator, P: FnMut(&<I as Iterator>::Item) -> bool {}
impl<I, P> crate::iter::FusedIterator for crate::iter::SkipWhile<I, P> where I: crate::iter::FusedIterator, P: FnMut(&<I as Iterator>::Item) -> bool {}
impl<I, P> crate::iter::FusedIterator for crate::iter::TakeWhile<I, P> where I: crate::iter::FusedIterator, P: FnMut(&<I as Iterator>::Item) -> bool {}
impl<I, U> crate::iter::FusedIterator for crate::iter::Flatten<I> where I: crate::iter::FusedIterator, <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item>, U: Iterator {}
impl<I, U, F> crate::iter::FusedIterator for crate::iter::FlatMap<I, U, F> where I: crate::iter::FusedIterator, U: IntoIterator, F: FnMut(<I as Iterator>::Item) -> U {}
impl<T> crate::iter::FusedIterator for crate::iter::Empty<T> {}
impl<T> crate::iter::FusedIterator for crate::iter::Once<T> {}
impl<T, F> crate::iter::FusedIterator for crate::iter::Successors<T, F> where F: FnMut(&T) -> Option<T> {}
#[const_trait] pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;
    fn into_iter(self) -> Self::IntoIter;
}
impl<'a, T> IntoIterator for &'a [T] { type Item = &'a T; type IntoIter = crate::slice::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut [T] { type Item = &'a mut T; type IntoIter = crate::slice::IterMut<'a, T>; }
impl<'a, T, const N: usize> IntoIterator for &'a [T; N] { type Item = &'a T; type IntoIter = crate::slice::Iter<'a, T>; }
impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] { type Item = &'a mut T; type IntoIter = crate::slice::IterMut<'a, T>; }
#[const_impl] impl<I> IntoIterator for I where I: Iterator { type Item = <I as Iterator>::Item; type IntoIter = I; }
impl<T, const N: usize> IntoIterator for [T; N] { type Item = T; type IntoIter = crate::array::IntoIter<T, N>; }
#[const_trait] pub trait Iterator {
    type Item;
    fn next(&mut self) -> Option<Self::Item>;
    #[provided] #[unstable] fn next_chunk(self) where Self: Sized;
    #[provided] fn size_hint(&self) -> (usize, Option<usize>);
    #[provided] fn count(self) -> usize where Self: Sized;
    #[provided] fn last(self) -> Option<Self::Item> where Self: Sized;
    #[provided] #[unstable] fn advance_by(self) where Self: Sized;
    #[provided] fn nth(&mut self, _: usize) -> Option<Self::Item>;
    #[provided] fn step_by(self, _: usize) -> crate::iter::StepBy<Self> where Self: Sized;
    #[provided] fn chain<U>(self, _: U) -> crate::iter::Chain<Self, <U as IntoIterator>::IntoIter> where Self: Sized, U: IntoIterator<Item = Self::Item>;
    #[provided] fn zip<U>(self, _: U) -> crate::iter::Zip<Self, <U as IntoIterator>::IntoIter> where Self: Sized, U: IntoIterator;
    #[provided] #[unstable] fn intersperse(self) where Self: Sized;
    #[provided] #[unstable] fn intersperse_with(self) where Self: Sized;
    #[provided] fn map<B, F>(self, _: F) -> crate::iter::Map<Self, F> where Self: Sized, F: FnMut(Self::Item) -> B;
    #[provided] fn for_each<F>(self, _: F) where Self: Sized, F: FnMut(Self::Item);
    #[provided] fn filter<P>(self, _: P) -> crate::iter::Filter<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool;
    #[provided] fn filter_map<B, F>(self, _: F) -> crate::iter::FilterMap<Self, F> where Self: Sized, F: FnMut(Self::Item) -> Option<B>;
    #[provided] fn enumerate(self) -> crate::iter::Enumerate<Self> where Self: Sized;
    #[provided] fn peekable(self) -> crate::iter::Peekable<Self> where Self: Sized;
    #[provided] fn skip_while<P>(self, _: P) -> crate::iter::SkipWhile<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool;
    #[provided] fn take_while<P>(self, _: P) -> crate::iter::TakeWhile<Self, P> where Self: Sized, P: FnMut(&Self::Item) -> bool;
    #[provided] fn map_while<B, P>(self, _: P) -> crate::iter::MapWhile<Self, P> where Self: Sized, P: FnMut(Self::Item) -> Option<B>;
    #[provided] fn skip(self, _: usize) -> crate::iter::Skip<Self> where Self: Sized;
    #[provided] fn take(self, _: usize) -> crate::iter::Take<Self> where Self: Sized;
    #[provided] fn scan<St, B, F>(self, _: St, _: F) -> crate::iter::Scan<Self, St, F> where Self: Sized, F: FnMut(&mut St, Self::Item) -> Option<B>;
    #[provided] fn flat_map<U, F>(self, _: F) -> crate::iter::FlatMap<Self, U, F> where Self: Sized, U: IntoIterator, F: FnMut(Self::Item) -> U;
    #[provided] fn flatten(self) -> crate::iter::Flatten<Self> where Self: Sized, Self::Item: IntoIterator;
    #[provided] #[unstable] fn map_windows(self) where Self: Sized;
    #[provided] fn fuse(self) -> crate::iter::Fuse<Self> where Self: Sized;
    #[provided] fn inspect<F>(self, _: F) -> crate::iter::Inspect<Self, F> where Self: Sized, F: FnMut(&Self::Item);
    #[provided] fn by_ref(&mut self) -> &mut Self where Self: Sized;
    #[provided] fn collect<B>(self) -> B where B: crate::iter::FromIterator<Self::Item>, Self: Sized;
    #[provided] #[unstable] fn try_collect(self) where Self: Sized;
    #[provided] #[unstable] fn collect_into(self) where Self: Sized;
    #[provided] fn partition<B, F>(self, _: F) -> (B, B) where Self: Sized, B: Default + crate::iter::Extend<Self::Item>, F: FnMut(&Self::Item) -> bool;
    #[provided] #[unstable] fn partition_in_place(self) where Self: Sized;
    #[provided] #[unstable] fn is_partitioned(self) where Self: Sized;
    #[provided] fn try_fold<B, F, R>(&mut self, _: B, _: F) -> R where Self: Sized, F: FnMut(B, Self::Item) -> R, R: crate::ops::Try<Output = B>;
    #[provided] fn try_for_each<F, R>(&mut self, _: F) -> R where Self: Sized, F: FnMut(Self::Item) -> R, R: crate::ops::Try<Output = ()>;
    #[provided] fn fold<B, F>(self, _: B, _: F) -> B where Self: Sized, F: FnMut(B, Self::Item) -> B;
    #[provided] fn reduce<F>(self, _: F) -> Option<Self::Item> where Self: Sized, F: FnMut(Self::Item, Self::Item) -> Self::Item;
    #[provided] #[unstable] fn try_reduce(self) where Self: Sized;
    #[provided] fn all<F>(&mut self, _: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool;
    #[provided] fn any<F>(&mut self, _: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> bool;
    #[provided] fn find<P>(&mut self, _: P) -> Option<Self::Item> where Self: Sized, P: FnMut(&Self::Item) -> bool;
    #[provided] fn find_map<B, F>(&mut self, _: F) -> Option<B> where Self: Sized, F: FnMut(Self::Item) -> Option<B>;
    #[provided] #[unstable] fn try_find(self) where Self: Sized;
    #[provided] fn position<P>(&mut self, _: P) -> Option<usize> where Self: Sized, P: FnMut(Self::Item) -> bool;
    #[provided] fn rposition<P>(&mut self, _: P) -> Option<usize> where P: FnMut(Self::Item) -> bool, Self: Sized + crate::iter::ExactSizeIterator + crate::iter::DoubleEndedIterator;
    #[provided] fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord;
    #[provided] fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord;
    #[provided] fn max_by_key<B, F>(self, _: F) -> Option<Self::Item> where B: Ord, Self: Sized, F: FnMut(&Self::Item) -> B;
    #[provided] fn max_by<F>(self, _: F) -> Option<Self::Item> where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> crate::cmp::Ordering;
    #[provided] fn min_by_key<B, F>(self, _: F) -> Option<Self::Item> where B: Ord, Self: Sized, F: FnMut(&Self::Item) -> B;
    #[provided] fn min_by<F>(self, _: F) -> Option<Self::Item> where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> crate::cmp::Ordering;
    #[provided] fn rev(self) -> crate::iter::Rev<Self> where Self: Sized + crate::iter::DoubleEndedIterator;
    #[provided] fn unzip<A, B, FromA, FromB>(self) -> (FromA, FromB) where FromA: Default + crate::iter::Extend<A>, FromB: Default + crate::iter::Extend<B>, Self: Sized + Iterator<Item = (A, B)>;
    #[provided] fn copied<'a, T>(self) -> crate::iter::Copied<Self> where T: Copy + 'a, Self: Sized + Iterator<Item = &'a T>;
    #[provided] fn cloned<'a, T>(self) -> crate::iter::Cloned<Self> where T: Clone + 'a, Self: Sized + Iterator<Item = &'a T>;
    #[provided] fn cycle(self) -> crate::iter::Cycle<Self> where Self: Sized + Clone;
    #[provided] #[unstable] fn array_chunks(self) where Self: Sized;
    #[provided] fn sum<S>(self) -> S where Self: Sized, S: crate::iter::Sum<Self::Item>;
    #[provided] fn product<P>(self) -> P where Self: Sized, P: crate::iter::Product<Self::Item>;
    #[provided] fn cmp<I>(self, _: I) -> crate::cmp::Ordering where I: IntoIterator<Item = Self::Item>, Self::Item: Ord, Self: Sized;
    #[provided] #[unstable] fn cmp_by(self) where Self: Sized;
    #[provided] fn partial_cmp<I>(self, _: I) -> Option<crate::cmp::Ordering> where I: IntoIterator, Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] #[unstable] fn partial_cmp_by(self) where Self: Sized;
    #[provided] fn eq<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialEq<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] #[unstable] fn eq_by(self) where Self: Sized;
    #[provided] fn ne<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialEq<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn lt<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn le<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn gt<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn ge<I>(self, _: I) -> bool where I: IntoIterator, Self::Item: PartialOrd<<I as IntoIterator>::Item>, Self: Sized;
    #[provided] fn is_sorted(self) -> bool where Self: Sized, Self::Item: PartialOrd;
    #[provided] fn is_sorted_by<F>(self, _: F) -> bool where Self: Sized, F: FnMut(&Self::Item, &Self::Item) -> bool;
    #[provided] fn is_sorted_by_key<F, K>(self, _: F) -> bool where Self: Sized, F: FnMut(Self::Item) -> K, K: PartialOrd;
}
impl<T> !Iterator for [T] {}
impl<'a, I, T> Iterator for crate::iter::Cloned<I> where T: 'a + Clone, I: Iterator<Item = &'a T> { type Item = T; fn size_hint(); }
impl<'a, I, T> Iterator for crate::iter::Copied<I> where T: 'a + Copy, I: Iterator<Item = &'a T> { type Item = T; fn size_hint(); }
impl<A> Iterator for crate::iter::Repeat<A> where A: Clone { type Item = A; fn size_hint(); }
impl<A> Iterator for crate::iter::RepeatN<A> where A: Clone { type Item = A; fn size_hint(); }
impl<A, B> Iterator for crate::iter::Chain<A, B> where A: Iterator, B: Iterator<Item = <A as Iterator>::Item> { type Item = <A as Iterator>::Item; fn size_hint(); }
impl<A, B> Iterator for crate::iter::Zip<A, B> where A: Iterator, B: Iterator { type Item = (<A as Iterator>::Item, <B as Iterator>::Item); fn size_hint(); }
impl<A, F> Iterator for crate::iter::OnceWith<F> where F: FnOnce() -> A { type Item = A; fn size_hint(); }
impl<A, F> Iterator for crate::iter::RepeatWith<F> where F: FnMut() -> A { type Item = A; fn size_hint(); }
impl<B, I, F> Iterator for crate::iter::FilterMap<I, F> where I: Iterator, F: FnMut(<I as Iterator>::Item) -> Option<B> { type Item = B; fn size_hint(); }
impl<B, I, F> Iterator for crate::iter::Map<I, F> where I: Iterator, F: FnMut(<I as Iterator>::Item) -> B { type Item = B; fn size_hint(); }
impl<B, I, P> Iterator for crate::iter::MapWhile<I, P> where I: Iterator, P: FnMut(<I as Iterator>::Item) -> Option<B> { type Item = B; fn size_hint(); }
impl<B, I, St, F> Iterator for crate::iter::Scan<I, St, F> where I: Iterator, F: FnMut(&mut St, <I as Iterator>::Item) -> Option<B> { type Item = B; fn size_hint(); }
impl<I> Iterator for &mut I where I: Iterator + ?Sized { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Cycle<I> where I: Clone + Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Enumerate<I> where I: Iterator { type Item = (usize, <I as Iterator>::Item); fn size_hint(); }
impl<I> Iterator for crate::iter::Fuse<I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Peekable<I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Rev<I> where I: crate::iter::DoubleEndedIterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Skip<I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::StepBy<I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I> Iterator for crate::iter::Take<I> where I: Iterator { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I, F> Iterator for crate::iter::Inspect<I, F> where I: Iterator, F: FnMut(&<I as Iterator>::Item) { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I, P> Iterator for crate::iter::Filter<I, P> where I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I, P> Iterator for crate::iter::SkipWhile<I, P> where I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I, P> Iterator for crate::iter::TakeWhile<I, P> where I: Iterator, P: FnMut(&<I as Iterator>::Item) -> bool { type Item = <I as Iterator>::Item; fn size_hint(); }
impl<I, U> Iterator for crate::iter::Flatten<I> where I: Iterator, <I as Iterator>::Item: IntoIterator<IntoIter = U, Item = <U as Iterator>::Item>, U: Iterator { type Item = <U as Iterator>::Item; fn size_hint(); }
impl<I, U, F> Iterator for crate::iter::FlatMap<I, U, F> where I: Iterator, U: IntoIterator, F: FnMut(<I as Iterator>::Item) -> U { type Item = <U as IntoIterator>::Item; fn size_hint(); }
impl<T> Iterator for crate::iter::Empty<T> { type Item = T; fn size_hint(); }
impl<T> Iterator for crate::iter::Once<T> { type Item = T; fn size_hint(); }
impl<T, F> Iterator for crate::iter::FromFn<F> where F: FnMut() -> Option<T> { type Item = T; fn size_hint(); }
impl<T, F> Iterator for crate::iter::Successors<T, F> where F: FnMut(&T) -> Option<T> { type Item = T; fn size_hint(); }
pub trait Product<A = Self>: Sized {
    fn product<I>(_: I) -> Self where I: Iterator<Item = A>;
}
#[unstable] pub trait Step: Sized + Clone + PartialOrd {
    #[unstable] fn steps_between() where Self: Sized;
    #[unstable] fn forward_checked() where Self: Sized;
    #[unstable] fn backward_checked() where Self: Sized;
    #[provided] #[unstable] fn forward() where Self: Sized;
    #[provided] #[unstable] fn forward_unchecked() where Self: Sized;
    #[provided] #[unstable] fn backward() where Self: Sized;
    #[provided] #[unstable] fn backward_unchecked() where Self: Sized;
}
pub trait Sum<A = Self>: Sized {
    fn sum<I>(_: I) -> Self where I: Iterator<Item = A>;
}
impl<F> Copy for crate::iter::RepeatWith<F> where F: Copy {}
#[declared] #[variances = "++"] pub struct Chain<A, B> { _0: A, _1: B }
#[declared] #[variances = "+"] pub struct Cloned<I> { _0: I }
#[declared] #[variances = "+"] pub struct Copied<I> { _0: I }
#[declared] #[variances = "+"] pub struct Cycle<I> { _0: I }
#[declared] #[variances = "+"] pub struct Empty<T> { _0: () }
#[declared] #[variances = "+"] pub struct Enumerate<I> { _0: I }
#[declared] #[variances = "++"] pub struct Filter<I, P> { _0: I, _1: P }
#[declared] #[variances = "++"] pub struct FilterMap<I, F> { _0: I, _1: F }
#[declared] #[variances = "+o+"] pub struct FlatMap<I, U, F> where U: IntoIterator { _0: <U as IntoIterator>::IntoIter, _1: I, _2: F }
#[declared] #[variances = "o"] pub struct Flatten<I> where I: Iterator, <I as Iterator>::Item: IntoIterator { _0: <<I as Iterator>::Item as IntoIterator>::IntoIter, _1: I }
#[declared] #[variances = "+"] pub struct FromFn<F> { _0: F }
#[declared] #[variances = "+"] pub struct Fuse<I> { _0: I }
#[declared] #[variances = "++"] pub struct Inspect<I, F> { _0: I, _1: F }
#[declared] #[variances = "++"] pub struct Map<I, F> { _0: I, _1: F }
#[declared] #[variances = "++"] pub struct MapWhile<I, P> { _0: I, _1: P }
#[declared] #[variances = "+"] pub struct Once<T> { _0: T }
#[declared] #[variances = "+"] pub struct OnceWith<F> { _0: F }
#[declared] #[variances = "o"] pub struct Peekable<I> where I: Iterator { _0: I, _1: <I as Iterator>::Item }
#[declared] #[variances = "+"] pub struct Repeat<A> { _0: A }
#[declared] #[variances = "+"] pub struct RepeatN<A> { _0: A }
#[declared] #[variances = "+"] pub struct RepeatWith<F> { _0: F }
#[declared] #[variances = "+"] pub struct Rev<T> { _0: T }
#[declared] #[variances = "+++"] pub struct Scan<I, St, F> { _0: I, _1: F, _2: St }
#[declared] #[variances = "+"] pub struct Skip<I> { _0: I }
#[declared] #[variances = "++"] pub struct SkipWhile<I, P> { _0: I, _1: P }
#[declared] #[variances = "+"] pub struct StepBy<I> { _0: I }
#[declared] #[variances = "++"] pub struct Successors<T, F> { _0: F, _1: T }
#[declared] #[variances = "+"] pub struct Take<I> { _0: I }
#[declared] #[variances = "++"] pub struct TakeWhile<I, P> { _0: I, _1: P }
#[declared] #[variances = "++"] pub struct Zip<A, B> { _0: A, _1: B }
#[unstable] macro_rules! r#iter {}
#[unstable] pub struct ArrayChunks {}
#[unstable] pub struct ByRefSized {}
#[unstable] pub struct FromCoroutine {}
#[unstable] pub struct Intersperse {}
#[unstable] pub struct IntersperseWith {}
#[unstable] pub struct MapWindows {}
#[unstable] pub trait TrustedLen {}
#[unstable] pub trait TrustedStep {}
#[unstable] pub fn from_coroutine();
