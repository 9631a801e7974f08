//! Sorting and searching.

use crate::cmp::Ordering;
use crate::intrinsics::{self, offset};
use crate::rt::is_same;

/// Up to this length the real sorts, stable or not, work by insertion.
const SHORT: usize = 20;

pub(super) fn stable<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    let len = elements.len();
    if len <= SHORT { return by_insertion(elements, is_less) }
    let (left, right) = elements.split_at_mut(len / 2);
    stable(left, is_less);
    stable(right, is_less);
    // Copies are merged, so that a panic leaves every element in the slice.
    let merged = intrinsics::allocate::<T>(len);
    let (mut i, mut j, mut done) = (0, len / 2, 0);
    while i < len / 2 {
        let next = if j < len && is_less(&elements[j], &elements[i]) { &mut j } else { &mut i };
        intrinsics::copy(&elements[*next], offset(merged, done as isize), 1);
        *next += 1;
        done += 1;
    }
    intrinsics::copy(merged, elements.as_mut_ptr(), done);
    intrinsics::deallocate(merged);
}

fn by_insertion<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    for mut i in 1..elements.len() {
        while i > 0 && is_less(&elements[i], &elements[i - 1]) {
            intrinsics::swap(&raw mut elements[i], &raw mut elements[i - 1]);
            i -= 1;
        }
    }
}

pub(super) fn unstable<T, F: FnMut(&T, &T) -> bool>(elements: &mut [T], is_less: &mut F) {
    stable(elements, is_less);
    if elements.len() > SHORT && elements.windows(2).any(|pair| !is_less(&pair[0], &pair[1])) {
        intrinsics::unsupported("the order of equal elements after an unstable sort")
    }
}

/// Whether nothing tells two equal values of the type apart.
pub(super) fn are_equals_alike<T>() -> bool {
    is_same::<T, i32>() || is_same::<T, i64>() || is_same::<T, u8>() || is_same::<T, u32>()
        || is_same::<T, u64>() || is_same::<T, usize>() || is_same::<T, char>()
        || is_same::<T, &str>() || is_same::<T, String>()
}

/// Of several matches this finds the last, as the real search does.
pub(super) fn search<'a, T, F>(elements: &'a [T], mut side_of: F) -> Result<usize, usize>
where F: FnMut(&'a T) -> Ordering {
    let (mut low, mut count) = (0, elements.len());
    if count == 0 { return Err(0) }
    while count > 1 {
        if side_of(&elements[low + count / 2]).is_le() { low += count / 2 }
        count -= count / 2;
    }
    match side_of(&elements[low]) {
        Ordering::Less => Err(low + 1),
        Ordering::Equal => Ok(low),
        Ordering::Greater => Err(low),
    }
}
