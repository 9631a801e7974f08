//! Only functions with no body here can make an `OsStr` that is not UTF-8, so it is a `str`.

use crate::borrow::{Borrow, Cow};
use crate::cmp::Ordering;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::ops::Deref;

pub struct OsStr(pub(crate) str);

#[derive(Clone, Default)]
pub struct OsString(pub(crate) String);

impl OsStr {
    pub(crate) const fn of(text: &str) -> &OsStr { unsafe { &*(text as *const str as *const OsStr) } }

    pub fn new<S: AsRef<OsStr> + ?Sized>(text: &S) -> &OsStr { S::as_ref(text) }
    pub fn to_str(&self) -> Option<&str> { Some(&self.0) }
    pub fn to_string_lossy(&self) -> Cow<'_, str> { Cow::Borrowed(&self.0) }
    pub fn to_os_string(&self) -> OsString { OsString(self.0.to_owned()) }
    pub fn is_empty(&self) -> bool { self.0.is_empty() }
    pub fn len(&self) -> usize { self.0.len() }
}

impl OsString {
    pub const fn new() -> OsString { OsString(String::new()) }
    pub fn as_os_str(&self) -> &OsStr { OsStr::of(&self.0) }
    pub fn into_string(self) -> Result<String, OsString> { Ok(self.0) }
    pub fn push<T: AsRef<OsStr>>(&mut self, text: T) { self.0.push_str(&T::as_ref(&text).0) }
    pub fn clear(&mut self) { self.0.clear() }
}

impl Deref for OsString {
    type Target = OsStr;
    fn deref(&self) -> &OsStr { self.as_os_str() }
}

impl Borrow<OsStr> for OsString {
    fn borrow(&self) -> &OsStr { self }
}

impl ToOwned for OsStr {
    type Owned = OsString;
    fn to_owned(&self) -> OsString { self.to_os_string() }
}

#[each($Text in OsStr, OsString)]
impl AsRef<OsStr> for $Text {
    fn as_ref(&self) -> &OsStr { self }
}

#[each($Text in str, String)]
impl AsRef<OsStr> for $Text {
    fn as_ref(&self) -> &OsStr { OsStr::of(self) }
}

impl From<String> for OsString {
    fn from(text: String) -> OsString { OsString(text) }
}

impl<T: ?Sized + AsRef<OsStr>> From<&T> for OsString {
    fn from(text: &T) -> OsString { T::as_ref(text).to_os_string() }
}

impl Default for &OsStr {
    fn default() -> Self { OsStr::of("") }
}

#[each($Text in OsStr, OsString)]
impl Debug for $Text {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { <str as Debug>::fmt(&self.0, f) }
}

#[each($Left $Right in OsStr OsStr, OsString OsString, OsString OsStr, OsStr OsString, OsString &OsStr, &OsStr OsString, OsStr str, OsString str, OsString &str, str OsStr, str OsString, &str OsString)]
impl PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { OsStr::new(self).0 == OsStr::new(other).0 }
}

#[each($Text in OsStr, OsString)]
impl PartialOrd for $Text {
    fn partial_cmp(&self, other: &$Text) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

#[each($Text in OsStr, OsString)]
impl Ord for $Text {
    fn cmp(&self, other: &$Text) -> Ordering { Ord::cmp(&self.0, &other.0) }
}

#[each($Text in OsStr, OsString)]
impl Hash for $Text {
    fn hash<H: Hasher>(&self, state: &mut H) { self.0.hash(state) }
}
