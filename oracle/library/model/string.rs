//! Owned text.

use crate::borrow::{Borrow, Cow};
use crate::convert::Infallible;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::{Add, AddAssign, Deref, DerefMut, RangeBounds};
use crate::rt::is_same;
use crate::str::FromStr;

#[derive(Clone)]
#[lang = "string"]
pub struct String {
    pub(crate) vec: Vec<u8>,
}

#[derive(Clone, PartialEq, Eq)]
pub struct FromUtf8Error(Vec<u8>);

pub trait ToString {
    fn to_string(&self) -> String;
}

impl<T: Display + ?Sized> ToString for T {
    fn to_string(&self) -> String {
        if is_same::<T, str>() { return str::to_owned(crate::intrinsics::transmute::<&T, &str>(self)) }
        fmt::format(format_args!("{self}"))
    }
}

impl String {
    pub const fn new() -> String { String { vec: Vec::new() } }
    pub fn with_capacity(room: usize) -> String { String { vec: Vec::with_capacity(room) } }
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        if crate::str::from_utf8(&vec).is_ok() { Ok(String { vec }) } else { Err(FromUtf8Error(vec)) }
    }
    pub fn from_utf8_lossy(bytes: &[u8]) -> Cow<'_, str> {
        match crate::str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(_) => crate::intrinsics::unsupported("the repair of text that is not UTF-8"),
        }
    }
    pub const fn into_bytes(self) -> Vec<u8> { self.vec }
    pub fn into_boxed_str(self) -> Box<str> { unsafe { Box::from_raw(self.leak()) } }
    pub fn leak<'a>(self) -> &'a mut str { unsafe { &mut *(self.vec.leak() as *mut [u8] as *mut str) } }
    pub const fn as_str(&self) -> &str { unsafe { &*(self.vec.as_slice() as *const [u8] as *const str) } }
    pub const fn as_mut_str(&mut self) -> &mut str {
        unsafe { &mut *(self.vec.as_mut_slice() as *mut [u8] as *mut str) }
    }
    pub const fn as_bytes(&self) -> &[u8] { self.vec.as_slice() }
    pub const fn len(&self) -> usize { self.vec.len() }
    pub const fn is_empty(&self) -> bool { self.vec.is_empty() }
    pub const fn capacity(&self) -> usize { self.vec.capacity() }
    pub fn reserve(&mut self, more: usize) { self.vec.reserve(more) }
    pub fn shrink_to_fit(&mut self) { self.vec.shrink_to_fit() }
    pub fn clear(&mut self) { self.vec.clear() }
    pub fn push_str(&mut self, text: &str) { self.vec.copy_in(text.as_bytes()) }
    pub fn push(&mut self, c: char) {
        if c < '\u{80}' { self.vec.push(c as u8) } else { self.push_str(c.encode_utf8(&mut [0; 4])) }
    }
    pub fn pop(&mut self) -> Option<char> {
        let c = self.chars().next_back()?;
        self.vec.truncate(self.len() - c.len_utf8());
        Some(c)
    }
    pub fn truncate(&mut self, len: usize) { if len < self.len() { self.split_off(len); } }
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }
    pub fn insert(&mut self, at: usize, c: char) { self.insert_str(at, c.encode_utf8(&mut [0; 4])) }
    pub fn insert_str(&mut self, at: usize, text: &str) { self.replace_range(at..at, text) }
    pub fn remove(&mut self, at: usize) -> char {
        let c = self[at..].chars().next().expect("cannot remove a char from the end of a string");
        self.replace_range(at..at + c.len_utf8(), "");
        c
    }
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, text: &str) {
        let range = crate::slice::checked_range(&range, self.len());
        assert!(self.is_char_boundary(range.start));
        let tail = self.split_off(range.end);
        self.vec.truncate(range.start);
        self.vec.reserve(text.len() + tail.len());
        self.push_str(text);
        self.push_str(&tail);
    }
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = crate::slice::checked_range(&range, self.len());
        let taken: Vec<char> = self[range.clone()].chars().collect();
        self.replace_range(range, "");
        Drain(taken.into_iter(), crate::marker::PhantomData)
    }
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut keeps: F) {
        let kept: String = self.chars().filter(|c| keeps(*c)).collect();
        self.replace_range(.., &kept)
    }
}

pub struct Drain<'a>(crate::vec::IntoIter<char>, crate::marker::PhantomData<&'a str>);

// The borrow of the string lasts until the drain is dropped.
impl Drop for Drain<'_> {
    fn drop(&mut self) {}
}

impl Iterator for Drain<'_> {
    type Item = char;
    fn next(&mut self) -> Option<char> { self.0.next() }
}

impl Deref for String {
    type Target = str;
    fn deref(&self) -> &str { unsafe { &*(self.vec.as_slice() as *const [u8] as *const str) } }
}

#[each($Trait $method in DerefMut deref_mut, AsMut<str> as_mut)]
impl $Trait for String {
    fn $method(&mut self) -> &mut str { self.as_mut_str() }
}

impl Borrow<str> for String {
    fn borrow(&self) -> &str { self }
}

impl Default for String {
    fn default() -> String { String::new() }
}

#[each($Style in Debug, Display)]
impl $Style for String {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <str as $Style>::fmt(self, f) }
}

impl fmt::Write for String {
    fn write_str(&mut self, text: &str) -> fmt::Result { Ok(self.vec.copy_in(text.as_bytes())) }
    fn write_char(&mut self, c: char) -> fmt::Result { Ok(self.push(c)) }
}

impl Hash for String {
    fn hash<H: Hasher>(&self, state: &mut H) { str::hash(self, state) }
}

#[each($Right in String, str, &str, Cow<'_,str>)]
impl PartialEq<$Right> for String {
    fn eq(&self, other: &$Right) -> bool { <str as PartialEq<str>>::eq(self, other) }
}

#[each($Left in str, &str, Cow<'_,str>)]
impl PartialEq<String> for $Left {
    fn eq(&self, other: &String) -> bool { <str as PartialEq<str>>::eq(self, other) }
}

#[each($Left $Right in Cow<'_,str> str, Cow<'_,str> &str, str Cow<'_,str>, &str Cow<'_,str>)]
impl PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { <str as PartialEq<str>>::eq(self, other) }
}

impl Eq for String {}

impl PartialOrd for String {
    fn partial_cmp(&self, other: &String) -> Option<crate::cmp::Ordering> { Some(Ord::cmp(self, other)) }
}

impl Ord for String {
    fn cmp(&self, other: &String) -> crate::cmp::Ordering { <str as Ord>::cmp(self, other) }
}

impl Add<&str> for String {
    type Output = String;
    fn add(mut self, text: &str) -> String {
        self.push_str(text);
        self
    }
}

impl AddAssign<&str> for String {
    fn add_assign(&mut self, text: &str) { self.push_str(text) }
}

#[each($Text in &str, &mut str, &String, Box<str>, Cow<'_,str>)]
impl From<$Text> for String {
    fn from(text: $Text) -> String { str::to_owned(&*text) }
}

impl From<char> for String {
    fn from(c: char) -> String { c.to_string() }
}

impl FromStr for String {
    type Err = Infallible;
    fn from_str(text: &str) -> Result<String, Infallible> { Ok(str::to_owned(text)) }
}

#[each($add $Item in push(item) char, push(*item) &'a char, push_str(item) &'a str, push_str(&item) String)]
impl<'a> Extend<$Item> for String {
    fn extend<I: IntoIterator<Item = $Item>>(&mut self, items: I) {
        self.vec.forget_capacity();
        for item in items { self.$add }
    }
}

#[each($Item in char, &'a char, &'a str, String)]
impl<'a> FromIterator<$Item> for String {
    fn from_iter<I: IntoIterator<Item = $Item>>(items: I) -> String {
        let mut all = String::new();
        all.extend(items);
        all
    }
}
