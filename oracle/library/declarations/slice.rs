// Written by scripts/census from Rust 1.95.0. Do not edit.
impl<'a, T> crate::slice::ChunksExact<'a, T> {
    pub fn remainder(&self) -> &'a [T];
}
impl<'a, T> crate::slice::ChunksExactMut<'a, T> {
    pub fn into_remainder(self) -> &'a mut [T];
}
impl<'a, T> crate::slice::Iter<'a, T> {
    pub fn as_slice(&self) -> &'a [T];
}
impl<'a, T> crate::slice::IterMut<'a, T> {
    pub fn into_slice(self) -> &'a mut [T];
    pub fn as_slice(&self) -> &[T];
    #[unstable] pub fn as_mut_slice(self);
}
impl<'a, T> crate::slice::RChunksExact<'a, T> {
    #[const_unstable] pub fn remainder(&self) -> &'a [T];
}
impl<'a, T> crate::slice::RChunksExactMut<'a, T> {
    #[const_unstable] pub fn into_remainder(self) -> &'a mut [T];
}
impl<'a, T, P> crate::slice::Split<'a, T, P> where T: 'a, P: FnMut(&T) -> bool {
    #[unstable] pub fn as_slice(self);
}
impl<T> [crate::mem::MaybeUninit<T>] {
    pub const fn write_copy_of_slice(&mut self, _: &[T]) -> &mut [T] where T: Copy;
    pub fn write_clone_of_slice(&mut self, _: &[T]) -> &mut [T] where T: Clone;
    #[unstable] pub fn write_filled(self);
    #[unstable] pub fn write_with(self);
    #[unstable] pub fn write_iter(self);
    #[unstable] pub fn as_bytes(self);
    #[unstable] pub fn as_bytes_mut(self);
    #[const_unstable] pub unsafe fn assume_init_drop(&mut self);
    pub const unsafe fn assume_init_ref(&self) -> &[T];
    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T];
}
impl [crate::ascii::Char] {
    #[unstable] pub fn as_str(self);
    #[unstable] pub fn as_bytes(self);
}
impl [u8] {
    pub const fn is_ascii(&self) -> bool;
    #[unstable] pub fn as_ascii(self);
    #[unstable] pub fn as_ascii_unchecked(self);
    pub const fn eq_ignore_ascii_case(&self, _: &[u8]) -> bool;
    pub const fn make_ascii_uppercase(&mut self);
    pub const fn make_ascii_lowercase(&mut self);
    pub fn escape_ascii(&self) -> crate::slice::EscapeAscii<'_>;
    pub const fn trim_ascii_start(&self) -> &[u8];
    pub const fn trim_ascii_end(&self) -> &[u8];
    pub const fn trim_ascii(&self) -> &[u8];
}
impl<T> [T] {
    pub const fn len(&self) -> usize;
    pub const fn is_empty(&self) -> bool;
    pub const fn first(&self) -> Option<&T>;
    pub const fn first_mut(&mut self) -> Option<&mut T>;
    pub const fn split_first(&self) -> Option<(&T, &[T])>;
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    pub const fn split_last(&self) -> Option<(&T, &[T])>;
    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])>;
    pub const fn last(&self) -> Option<&T>;
    pub const fn last_mut(&mut self) -> Option<&mut T>;
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])>;
    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])>;
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])>;
    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])>;
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    #[const_unstable] pub fn get<I>(&self, _: I) -> Option<&<I as crate::slice::SliceIndex<[T]>>::Output> where I: crate::slice::SliceIndex<[T]>;
    #[const_unstable] pub fn get_mut<I>(&mut self, _: I) -> Option<&mut<I as crate::slice::SliceIndex<[T]>>::Output> where I: crate::slice::SliceIndex<[T]>;
    #[const_unstable] pub unsafe fn get_unchecked<I>(&self, _: I) -> &<I as crate::slice::SliceIndex<[T]>>::Output where I: crate::slice::SliceIndex<[T]>;
    #[const_unstable] pub unsafe fn get_unchecked_mut<I>(&mut self, _: I) -> &mut<I as crate::slice::SliceIndex<[T]>>::Output where I: crate::slice::SliceIndex<[T]>;
    pub const fn as_ptr(&self) -> *const T;
    pub const fn as_mut_ptr(&mut self) -> *mut T;
    pub const fn as_ptr_range(&self) -> crate::ops::Range<*const T>;
    pub const fn as_mut_ptr_range(&mut self) -> crate::ops::Range<*mut T>;
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]>;
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]>;
    pub const fn swap(&mut self, _: usize, _: usize);
    #[unstable] pub fn swap_unchecked(self);
    pub const fn reverse(&mut self);
    #[const_unstable] pub fn iter(&self) -> crate::slice::Iter<'_, T>;
    #[const_unstable] pub fn iter_mut(&mut self) -> crate::slice::IterMut<'_, T>;
    #[const_unstable] pub fn windows(&self, _: usize) -> crate::slice::Windows<'_, T>;
    #[const_unstable] pub fn chunks(&self, _: usize) -> crate::slice::Chunks<'_, T>;
    #[const_unstable] pub fn chunks_mut(&mut self, _: usize) -> crate::slice::ChunksMut<'_, T>;
    #[const_unstable] pub fn chunks_exact(&self, _: usize) -> crate::slice::ChunksExact<'_, T>;
    #[const_unstable] pub fn chunks_exact_mut(&mut self, _: usize) -> crate::slice::ChunksExactMut<'_, T>;
    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]];
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]);
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]);
    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]];
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]);
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]);
    #[const_unstable] pub fn array_windows<const N: usize>(&self) -> crate::slice::ArrayWindows<'_, T, N>;
    #[const_unstable] pub fn rchunks(&self, _: usize) -> crate::slice::RChunks<'_, T>;
    #[const_unstable] pub fn rchunks_mut(&mut self, _: usize) -> crate::slice::RChunksMut<'_, T>;
    #[const_unstable] pub fn rchunks_exact(&self, _: usize) -> crate::slice::RChunksExact<'_, T>;
    #[const_unstable] pub fn rchunks_exact_mut(&mut self, _: usize) -> crate::slice::RChunksExactMut<'_, T>;
    #[const_unstable] pub fn chunk_by<F>(&self, _: F) -> crate::slice::ChunkBy<'_, T, F> where F: FnMut(&T, &T) -> bool;
    #[const_unstable] pub fn chunk_by_mut<F>(&mut self, _: F) -> crate::slice::ChunkByMut<'_, T, F> where F: FnMut(&T, &T) -> bool;
    pub const fn split_at(&self, _: usize) -> (&[T], &[T]);
    pub const fn split_at_mut(&mut self, _: usize) -> (&mut [T], &mut [T]);
    pub const unsafe fn split_at_unchecked(&self, _: usize) -> (&[T], &[T]);
    pub const unsafe fn split_at_mut_unchecked(&mut self, _: usize) -> (&mut [T], &mut [T]);
    pub const fn split_at_checked(&self, _: usize) -> Option<(&[T], &[T])>;
    pub const fn split_at_mut_checked(&mut self, _: usize) -> Option<(&mut [T], &mut [T])>;
    pub fn split<F>(&self, _: F) -> crate::slice::Split<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_mut<F>(&mut self, _: F) -> crate::slice::SplitMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_inclusive<F>(&self, _: F) -> crate::slice::SplitInclusive<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn split_inclusive_mut<F>(&mut self, _: F) -> crate::slice::SplitInclusiveMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplit<F>(&self, _: F) -> crate::slice::RSplit<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplit_mut<F>(&mut self, _: F) -> crate::slice::RSplitMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn splitn<F>(&self, _: usize, _: F) -> crate::slice::SplitN<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn splitn_mut<F>(&mut self, _: usize, _: F) -> crate::slice::SplitNMut<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplitn<F>(&self, _: usize, _: F) -> crate::slice::RSplitN<'_, T, F> where F: FnMut(&T) -> bool;
    pub fn rsplitn_mut<F>(&mut self, _: usize, _: F) -> crate::slice::RSplitNMut<'_, T, F> where F: FnMut(&T) -> bool;
    #[unstable] pub fn split_once(self);
    #[unstable] pub fn rsplit_once(self);
    pub fn contains(&self, _: &T) -> bool where T: PartialEq;
    pub fn starts_with(&self, _: &[T]) -> bool where T: PartialEq;
    pub fn ends_with(&self, _: &[T]) -> bool where T: PartialEq;
    #[unmodelled] pub fn strip_prefix(self);
    #[unmodelled] pub fn strip_suffix(self);
    #[unstable] pub fn strip_circumfix(self);
    #[unstable] pub fn trim_prefix(self);
    #[unstable] pub fn trim_suffix(self);
    pub fn binary_search(&self, _: &T) -> crate::result::Result<usize, usize> where T: Ord;
    pub fn binary_search_by<'a, F>(&'a self, _: F) -> crate::result::Result<usize, usize> where F: FnMut(&'a T) -> crate::cmp::Ordering;
    pub fn binary_search_by_key<'a, B, F>(&'a self, _: &B, _: F) -> crate::result::Result<usize, usize> where F: FnMut(&'a T) -> B, B: Ord;
    pub fn sort_unstable(&mut self) where T: Ord;
    pub fn sort_unstable_by<F>(&mut self, _: F) where F: FnMut(&T, &T) -> crate::cmp::Ordering;
    pub fn sort_unstable_by_key<K, F>(&mut self, _: F) where F: FnMut(&T) -> K, K: Ord;
    #[unstable] pub fn partial_sort_unstable(self);
    #[unstable] pub fn partial_sort_unstable_by(self);
    #[unstable] pub fn partial_sort_unstable_by_key(self);
    pub fn select_nth_unstable(&mut self, _: usize) -> (&mut [T], &mut T, &mut [T]) where T: Ord;
    pub fn select_nth_unstable_by<F>(&mut self, _: usize, _: F) -> (&mut [T], &mut T, &mut [T]) where F: FnMut(&T, &T) -> crate::cmp::Ordering;
    pub fn select_nth_unstable_by_key<K, F>(&mut self, _: usize, _: F) -> (&mut [T], &mut T, &mut [T]) where F: FnMut(&T) -> K, K: Ord;
    #[unstable] pub fn partition_dedup(self);
    #[unstable] pub fn partition_dedup_by(self);
    #[unstable] pub fn partition_dedup_by_key(self);
    pub const fn rotate_left(&mut self, _: usize);
    pub const fn rotate_right(&mut self, _: usize);
    #[unstable] pub fn shift_left(self);
    #[unstable] pub fn shift_right(self);
    pub fn fill(&mut self, _: T) where T: Clone;
    pub fn fill_with<F>(&mut self, _: F) where F: FnMut() -> T;
    #[const_unstable] pub fn clone_from_slice(&mut self, _: &[T]) where T: Clone;
    pub const fn copy_from_slice(&mut self, _: &[T]) where T: Copy;
    pub fn copy_within<R>(&mut self, _: R, _: usize) where R: crate::ops::RangeBounds<usize>, T: Copy;
    #[const_unstable] pub fn swap_with_slice(&mut self, _: &mut [T]);
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]);
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]);
    #[unstable] pub fn as_simd(self);
    #[unstable] pub fn as_simd_mut(self);
    pub fn is_sorted(&self) -> bool where T: PartialOrd;
    pub fn is_sorted_by<'a, F>(&'a self, _: F) -> bool where F: FnMut(&'a T, &'a T) -> bool;
    pub fn is_sorted_by_key<'a, F, K>(&'a self, _: F) -> bool where F: FnMut(&'a T) -> K, K: PartialOrd;
    pub fn partition_point<P>(&self, _: P) -> usize where P: FnMut(&T) -> bool;
    pub fn split_off<'a, R>(self: &mut &'a [T], _: R) -> Option<&'a [T]> where R: crate::ops::OneSidedRange<usize>;
    pub fn split_off_mut<'a, R>(self: &mut &'a mut [T], _: R) -> Option<&'a mut [T]> where R: crate::ops::OneSidedRange<usize>;
    #[const_unstable] pub fn split_off_first<'a>(self: &mut &'a [T]) -> Option<&'a T>;
    #[const_unstable] pub fn split_off_first_mut<'a>(self: &mut &'a mut [T]) -> Option<&'a mut T>;
    #[const_unstable] pub fn split_off_last<'a>(self: &mut &'a [T]) -> Option<&'a T>;
    #[const_unstable] pub fn split_off_last_mut<'a>(self: &mut &'a mut [T]) -> Option<&'a mut T>;
    #[unmodelled] pub fn get_disjoint_unchecked_mut(self);
    #[unmodelled] pub fn get_disjoint_mut(self);
    pub fn element_offset(&self, _: &T) -> Option<usize>;
    #[unstable] pub fn subslice_range(self);
    #[unstable] pub fn as_slice(self);
    #[unstable] pub fn as_mut_slice(self);
}
impl<T> [crate::mem::MaybeUninit<T>] {
    #[unstable] pub fn align_to_uninit_mut(self);
}
impl<T, const N: usize> [[T; N]] {
    pub const fn as_flattened(&self) -> &[T];
    pub const fn as_flattened_mut(&mut self) -> &mut [T];
}
impl [f32] {
    #[unstable] pub fn sort_floats(self);
}
impl [f64] {
    #[unstable] pub fn sort_floats(self);
}
impl [u8] {
    pub fn utf8_chunks(&self) -> crate::str::Utf8Chunks<'_>;
}
#[needs = "alloc"] impl<T> [T] {
    pub fn sort(&mut self) where T: Ord;
    pub fn sort_by<F>(&mut self, _: F) where F: FnMut(&T, &T) -> crate::cmp::Ordering;
    pub fn sort_by_key<K, F>(&mut self, _: F) where F: FnMut(&T) -> K, K: Ord;
    pub fn sort_by_cached_key<K, F>(&mut self, _: F) where F: FnMut(&T) -> K, K: Ord;
    pub fn to_vec(&self) -> Vec<T> where T: Clone;
    #[unstable] pub fn to_vec_in(self);
    pub fn into_vec(self: Box<[T]>) -> Vec<T>;
    pub fn repeat(&self, _: usize) -> Vec<T> where T: Copy;
    pub fn concat<Item>(&self) -> <[T] as crate::slice::Concat<Item>>::Output where [T]: crate::slice::Concat<Item>, Item: ?Sized;
    pub fn join<Separator>(&self, _: Separator) -> <[T] as crate::slice::Join<Separator>>::Output where [T]: crate::slice::Join<Separator>;
    pub fn connect<Separator>(&self, _: Separator) -> <[T] as crate::slice::Join<Separator>>::Output where [T]: crate::slice::Join<Separator>;
}
#[needs = "alloc"] impl [u8] {
    pub fn to_ascii_uppercase(&self) -> Vec<u8>;
    pub fn to_ascii_lowercase(&self) -> Vec<u8>;
}
impl<'a, T, const N: usize> crate::panic::RefUnwindSafe for crate::slice::ArrayWindows<'a, T, N> where T: crate::panic::RefUnwindSafe {}
impl<'a, T, const N: usize> Send for crate::slice::ArrayWindows<'a, T, N> where T: Sync {}
impl<'a, T, const N: usize> Sync for crate::slice::ArrayWindows<'a, T, N> where T: Sync {}
impl<'a, T, const N: usize> Unpin for crate::slice::ArrayWindows<'a, T, N> {}
impl<'a, T, const N: usize> crate::panic::UnwindSafe for crate::slice::ArrayWindows<'a, T, N> where T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::ChunkBy<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::ChunkBy<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::ChunkBy<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::ChunkBy<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::ChunkBy<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::ChunkByMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::ChunkByMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::ChunkByMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::ChunkByMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::ChunkByMut<'a, T, P> {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::Chunks<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::slice::Chunks<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::slice::Chunks<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::slice::Chunks<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::Chunks<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::ChunksExact<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::slice::ChunksExact<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::slice::ChunksExact<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::slice::ChunksExact<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::ChunksExact<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::ChunksExactMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::ChunksExactMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::slice::ChunksExactMut<'a, T> {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::ChunksMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::ChunksMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::slice::ChunksMut<'a, T> {}
impl<'a> crate::panic::RefUnwindSafe for crate::slice::EscapeAscii<'a> {}
impl<'a> Send for crate::slice::EscapeAscii<'a> {}
impl<'a> Sync for crate::slice::EscapeAscii<'a> {}
impl<'a> Unpin for crate::slice::EscapeAscii<'a> {}
impl<'a> crate::panic::UnwindSafe for crate::slice::EscapeAscii<'a> {}
impl crate::panic::RefUnwindSafe for crate::slice::GetDisjointMutError {}
impl Send for crate::slice::GetDisjointMutError {}
impl Sync for crate::slice::GetDisjointMutError {}
impl Unpin for crate::slice::GetDisjointMutError {}
impl crate::panic::UnwindSafe for crate::slice::GetDisjointMutError {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::Iter<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::Iter<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::IterMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::IterMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::slice::IterMut<'a, T> {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::RChunks<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::slice::RChunks<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::slice::RChunks<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::slice::RChunks<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::RChunks<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::RChunksExact<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::slice::RChunksExact<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::slice::RChunksExact<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::slice::RChunksExact<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::RChunksExact<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::RChunksExactMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::RChunksExactMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::slice::RChunksExactMut<'a, T> {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::RChunksMut<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Unpin for crate::slice::RChunksMut<'a, T> {}
impl<'a, T> !crate::panic::UnwindSafe for crate::slice::RChunksMut<'a, T> {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::RSplit<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::RSplit<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::RSplit<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::RSplit<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::RSplit<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::RSplitMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::RSplitMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::RSplitMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::RSplitMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::RSplitMut<'a, T, P> {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::RSplitN<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::RSplitN<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::RSplitN<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::RSplitN<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::RSplitN<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::RSplitNMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::RSplitNMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::RSplitNMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::RSplitNMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::RSplitNMut<'a, T, P> {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::Split<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::Split<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::Split<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::Split<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::Split<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::SplitInclusive<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::SplitInclusive<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::SplitInclusive<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::SplitInclusive<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::SplitInclusive<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::SplitInclusiveMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::SplitInclusiveMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::SplitInclusiveMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::SplitInclusiveMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::SplitInclusiveMut<'a, T, P> {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::SplitMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::SplitMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::SplitMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::SplitMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::SplitMut<'a, T, P> {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::SplitN<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::SplitN<'a, T, P> where P: Send, T: Sync {}
impl<'a, T, P> Sync for crate::slice::SplitN<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::SplitN<'a, T, P> where P: Unpin {}
impl<'a, T, P> crate::panic::UnwindSafe for crate::slice::SplitN<'a, T, P> where P: crate::panic::UnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> crate::panic::RefUnwindSafe for crate::slice::SplitNMut<'a, T, P> where P: crate::panic::RefUnwindSafe, T: crate::panic::RefUnwindSafe {}
impl<'a, T, P> Send for crate::slice::SplitNMut<'a, T, P> where P: Send, T: Send {}
impl<'a, T, P> Sync for crate::slice::SplitNMut<'a, T, P> where P: Sync, T: Sync {}
impl<'a, T, P> Unpin for crate::slice::SplitNMut<'a, T, P> where P: Unpin {}
impl<'a, T, P> !crate::panic::UnwindSafe for crate::slice::SplitNMut<'a, T, P> {}
impl<'a, T> crate::panic::RefUnwindSafe for crate::slice::Windows<'a, T> where T: crate::panic::RefUnwindSafe {}
impl<'a, T> Send for crate::slice::Windows<'a, T> where T: Sync {}
impl<'a, T> Sync for crate::slice::Windows<'a, T> where T: Sync {}
impl<'a, T> Unpin for crate::slice::Windows<'a, T> {}
impl<'a, T> crate::panic::UnwindSafe for crate::slice::Windows<'a, T> where T: crate::panic::RefUnwindSafe {}
pub const fn from_mut<T>(_: &mut T) -> &mut [T];
pub const unsafe fn from_raw_parts<'a, T>(_: *const T, _: usize) -> &'a [T];
pub const unsafe fn from_raw_parts_mut<'a, T>(_: *mut T, _: usize) -> &'a mut [T];
pub const fn from_ref<T>(_: &T) -> &[T];
impl<'a> Clone for crate::slice::EscapeAscii<'a> {}
impl<'a, T> Clone for crate::slice::RChunksExact<'a, T> {}
impl<'a, T, P> Clone for crate::slice::ChunkBy<'a, T, P> where T: 'a, P: Clone {}
impl<T> Clone for crate::slice::Chunks<'_, T> {}
impl<T> Clone for crate::slice::ChunksExact<'_, T> {}
impl<T> Clone for crate::slice::Iter<'_, T> {}
impl<T> Clone for crate::slice::RChunks<'_, T> {}
impl<T> Clone for crate::slice::Windows<'_, T> {}
impl<T, P> Clone for crate::slice::RSplit<'_, T, P> where P: Clone + FnMut(&T) -> bool {}
impl<T, P> Clone for crate::slice::Split<'_, T, P> where P: Clone + FnMut(&T) -> bool {}
impl<T, P> Clone for crate::slice::SplitInclusive<'_, T, P> where P: Clone + FnMut(&T) -> bool {}
impl<T, const N: usize> Clone for crate::slice::ArrayWindows<'_, T, N> {}
impl<T> AsRef<[T]> for crate::slice::Iter<'_, T> {}
impl<T> AsRef<[T]> for crate::slice::IterMut<'_, T> {}
impl<T> Default for crate::slice::Iter<'_, T> {}
impl<T> Default for crate::slice::IterMut<'_, T> {}
impl crate::error::Error for crate::slice::GetDisjointMutError { fn source(); fn description(); fn cause(); }
impl<'a> crate::fmt::Debug for crate::slice::EscapeAscii<'a> {}
impl<'a, T> crate::fmt::Debug for crate::slice::Chunks<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::ChunksExact<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::ChunksExactMut<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::ChunksMut<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::RChunks<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::RChunksExact<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::RChunksExactMut<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::RChunksMut<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T> crate::fmt::Debug for crate::slice::Windows<'a, T> where T: crate::fmt::Debug + 'a {}
impl<'a, T, P> crate::fmt::Debug for crate::slice::ChunkBy<'a, T, P> where T: 'a + crate::fmt::Debug {}
impl<'a, T, P> crate::fmt::Debug for crate::slice::ChunkByMut<'a, T, P> where T: 'a + crate::fmt::Debug {}
impl<'a, T, const N: usize> crate::fmt::Debug for crate::slice::ArrayWindows<'a, T, N> where T: crate::fmt::Debug + 'a {}
impl<T> crate::fmt::Debug for crate::slice::Iter<'_, T> where T: crate::fmt::Debug {}
impl<T> crate::fmt::Debug for crate::slice::IterMut<'_, T> where T: crate::fmt::Debug {}
impl<T, P> crate::fmt::Debug for crate::slice::RSplit<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::RSplitMut<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::RSplitN<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::RSplitNMut<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::Split<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::SplitInclusive<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::SplitInclusiveMut<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::SplitMut<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::SplitN<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl<T, P> crate::fmt::Debug for crate::slice::SplitNMut<'_, T, P> where T: crate::fmt::Debug, P: FnMut(&T) -> bool {}
impl crate::fmt::Display for crate::slice::GetDisjointMutError {}
impl<'a> crate::fmt::Display for crate::slice::EscapeAscii<'a> {}
impl<'a> crate::iter::DoubleEndedIterator for crate::slice::EscapeAscii<'a> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::Chunks<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::ChunksExact<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::ChunksExactMut<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::ChunksMut<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::Iter<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::IterMut<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::RChunks<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::RChunksExact<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::RChunksExactMut<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::RChunksMut<'a, T> {}
impl<'a, T> crate::iter::DoubleEndedIterator for crate::slice::Windows<'a, T> {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::ChunkBy<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::ChunkByMut<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::RSplit<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::RSplitMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::Split<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::SplitInclusive<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::SplitInclusiveMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::DoubleEndedIterator for crate::slice::SplitMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, const N: usize> crate::iter::DoubleEndedIterator for crate::slice::ArrayWindows<'a, T, N> {}
impl<'a, T> crate::iter::ExactSizeIterator for crate::slice::RChunksExact<'a, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::Chunks<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::ChunksExact<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::ChunksExactMut<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::ChunksMut<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::Iter<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::IterMut<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::RChunks<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::RChunksExactMut<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::RChunksMut<'_, T> {}
impl<T> crate::iter::ExactSizeIterator for crate::slice::Windows<'_, T> {}
impl<T, const N: usize> crate::iter::ExactSizeIterator for crate::slice::ArrayWindows<'_, T, N> {}
impl<'a> crate::iter::FusedIterator for crate::slice::EscapeAscii<'a> {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::ChunkBy<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::ChunkByMut<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::RSplitN<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::RSplitNMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::SplitN<'a, T, P> where P: FnMut(&T) -> bool {}
impl<'a, T, P> crate::iter::FusedIterator for crate::slice::SplitNMut<'a, T, P> where P: FnMut(&T) -> bool {}
impl<T> crate::iter::FusedIterator for crate::slice::Chunks<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::ChunksExact<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::ChunksExactMut<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::ChunksMut<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::Iter<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::IterMut<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::RChunks<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::RChunksExact<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::RChunksExactMut<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::RChunksMut<'_, T> {}
impl<T> crate::iter::FusedIterator for crate::slice::Windows<'_, T> {}
impl<T, P> crate::iter::FusedIterator for crate::slice::RSplit<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> crate::iter::FusedIterator for crate::slice::RSplitMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> crate::iter::FusedIterator for crate::slice::Split<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> crate::iter::FusedIterator for crate::slice::SplitInclusive<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> crate::iter::FusedIterator for crate::slice::SplitInclusiveMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, P> crate::iter::FusedIterator for crate::slice::SplitMut<'_, T, P> where P: FnMut(&T) -> bool {}
impl<T, const N: usize> crate::iter::FusedIterator for crate::slice::ArrayWindows<'_, T, N> {}
impl<'a> Iterator for crate::slice::EscapeAscii<'a> { type Item = u8; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::Chunks<'a, T> { type Item = &'a [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::ChunksExact<'a, T> { type Item = &'a [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::ChunksExactMut<'a, T> { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::ChunksMut<'a, T> { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::Iter<'a, T> { type Item = &'a T; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::IterMut<'a, T> { type Item = &'a mut T; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::RChunks<'a, T> { type Item = &'a [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::RChunksExact<'a, T> { type Item = &'a [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::RChunksExactMut<'a, T> { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::RChunksMut<'a, T> { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T> Iterator for crate::slice::Windows<'a, T> { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::ChunkBy<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::ChunkByMut<'a, T, P> where T: 'a, P: FnMut(&T, &T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::RSplit<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::RSplitMut<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::RSplitN<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::RSplitNMut<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::Split<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::SplitInclusive<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::SplitInclusiveMut<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::SplitMut<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::SplitN<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a [T]; fn size_hint(); }
impl<'a, T, P> Iterator for crate::slice::SplitNMut<'a, T, P> where P: FnMut(&T) -> bool { type Item = &'a mut [T]; fn size_hint(); }
impl<'a, T, const N: usize> Iterator for crate::slice::ArrayWindows<'a, T, N> { type Item = &'a [T; N]; fn size_hint(); }
impl<T> Send for crate::slice::ChunksExactMut<'_, T> where T: Send {}
impl<T> Send for crate::slice::ChunksMut<'_, T> where T: Send {}
impl<T> Send for crate::slice::Iter<'_, T> where T: Sync {}
impl<T> Send for crate::slice::IterMut<'_, T> where T: Send {}
impl<T> Send for crate::slice::RChunksExactMut<'_, T> where T: Send {}
impl<T> Send for crate::slice::RChunksMut<'_, T> where T: Send {}
impl crate::marker::StructuralPartialEq for crate::slice::GetDisjointMutError {}
impl<T> Sync for crate::slice::ChunksExactMut<'_, T> where T: Sync {}
impl<T> Sync for crate::slice::ChunksMut<'_, T> where T: Sync {}
impl<T> Sync for crate::slice::Iter<'_, T> where T: Sync {}
impl<T> Sync for crate::slice::IterMut<'_, T> where T: Sync {}
impl<T> Sync for crate::slice::RChunksExactMut<'_, T> where T: Sync {}
impl<T> Sync for crate::slice::RChunksMut<'_, T> where T: Sync {}
#[unstable] pub trait Concat<Item> where Item: ?Sized {
    type Output;
    #[unstable] fn concat() where Self: Sized;
}
impl<S> crate::slice::Concat<str> for [S] where S: crate::borrow::Borrow<str> { type Output = String; }
impl<T, V> crate::slice::Concat<T> for [V] where T: Clone, V: crate::borrow::Borrow<[T]> { type Output = Vec<T>; }
#[unstable] pub trait Join<Separator> {
    type Output;
    #[unstable] fn join() where Self: Sized;
}
impl<S> crate::slice::Join<&str> for [S] where S: crate::borrow::Borrow<str> { type Output = String; }
impl<S: crate::borrow::Borrow<crate::ffi::OsStr>> crate::slice::Join<&crate::ffi::OsStr> for [S] { type Output = crate::ffi::OsString; }
impl<T, V> crate::slice::Join<&[T]> for [V] where T: Clone, V: crate::borrow::Borrow<[T]> { type Output = Vec<T>; }
impl<T, V> crate::slice::Join<&T> for [V] where T: Clone, V: crate::borrow::Borrow<[T]> { type Output = Vec<T>; }
#[const_trait] pub unsafe trait SliceIndex<T>: crate::opaque::Sealed where T: ?Sized {
    type Output: ?Sized;
    #[unstable] fn get(self) where Self: Sized;
    #[unstable] fn get_mut(self) where Self: Sized;
    #[unstable] fn get_unchecked(self) where Self: Sized;
    #[unstable] fn get_unchecked_mut(self) where Self: Sized;
    #[unstable] fn index(self) where Self: Sized;
    #[unstable] fn index_mut(self) where Self: Sized;
}
#[declared] #[variances = "++o"] pub struct ArrayWindows<'a, T, const N: usize> where T: 'a { _0: () }
#[declared] #[variances = "+++"] pub struct ChunkBy<'a, T, P> where T: 'a { _0: P }
#[declared] #[variances = "+o+"] pub struct ChunkByMut<'a, T, P> where T: 'a { _0: P }
#[declared] #[variances = "++"] pub struct Chunks<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "++"] pub struct ChunksExact<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct ChunksExactMut<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct ChunksMut<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+"] pub struct EscapeAscii<'a> { _0: () }
#[declared] #[variances = "++"] pub struct Iter<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct IterMut<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "++"] pub struct RChunks<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "++"] pub struct RChunksExact<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct RChunksExactMut<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+o"] pub struct RChunksMut<'a, T> where T: 'a { _0: () }
#[declared] #[variances = "+++"] pub struct RSplit<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+o+"] pub struct RSplitMut<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+++"] pub struct RSplitN<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+o+"] pub struct RSplitNMut<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+++"] pub struct Split<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+++"] pub struct SplitInclusive<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+o+"] pub struct SplitInclusiveMut<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+o+"] pub struct SplitMut<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+++"] pub struct SplitN<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "+o+"] pub struct SplitNMut<'a, T, P> where T: 'a, P: FnMut(&T) -> bool { _0: P }
#[declared] #[variances = "++"] pub struct Windows<'a, T> where T: 'a { _0: () }
#[derive(Clone, Debug, Eq, PartialEq)] pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}
#[unstable] pub fn from_mut_ptr_range();
#[unstable] pub fn from_ptr_range();
#[unstable] pub fn range();
#[unstable] pub fn try_range();
