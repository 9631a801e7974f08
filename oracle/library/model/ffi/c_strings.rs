//! Each holds its bytes with the nul at their end.

use crate::borrow::{Borrow, Cow};
use crate::cmp::Ordering;
use crate::ffi::FromBytesWithNulError;
use crate::fmt::{self, Debug, Formatter};
use crate::hash::{Hash, Hasher};
use crate::intrinsics::{offset, slice_from_parts, unsupported};
use crate::ops::Deref;
use crate::str::Utf8Error;

pub struct CStr([u8]);

#[derive(Clone)]
pub struct CString(Vec<u8>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NulError(usize, Vec<u8>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromBytesUntilNulError(());

fn first_nul(bytes: &[u8]) -> Option<usize> { bytes.iter().position(|byte| *byte == 0) }

impl CStr {
    pub const unsafe fn from_ptr<'a>(pointer: *const i8) -> &'a CStr {
        let (first, mut len) = (pointer as *const u8, 0);
        while unsafe { *offset(first, len) } != 0 { len += 1 }
        unsafe { CStr::from_bytes_with_nul_unchecked(&*slice_from_parts(first, len as usize + 1)) }
    }
    pub const fn from_bytes_until_nul(bytes: &[u8]) -> Result<&CStr, FromBytesUntilNulError> {
        match first_nul(bytes) {
            Some(end) => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(&bytes[..=end]) }),
            None => Err(FromBytesUntilNulError(())),
        }
    }
    pub const fn from_bytes_with_nul(bytes: &[u8]) -> Result<&CStr, FromBytesWithNulError> {
        match first_nul(bytes) {
            Some(end) if end + 1 == bytes.len() => Ok(unsafe { CStr::from_bytes_with_nul_unchecked(bytes) }),
            Some(position) => Err(FromBytesWithNulError::InteriorNul { position }),
            None => Err(FromBytesWithNulError::NotNulTerminated),
        }
    }
    pub const unsafe fn from_bytes_with_nul_unchecked(bytes: &[u8]) -> &CStr {
        unsafe { &*(bytes as *const [u8] as *const CStr) }
    }
    pub const fn as_ptr(&self) -> *const i8 { self.0.as_ptr() as *const i8 }
    pub const fn count_bytes(&self) -> usize { self.0.len() - 1 }
    pub const fn is_empty(&self) -> bool { self.count_bytes() == 0 }
    pub const fn to_bytes(&self) -> &[u8] { &self.0[..self.count_bytes()] }
    pub const fn to_bytes_with_nul(&self) -> &[u8] { &self.0 }
    pub const fn to_str(&self) -> Result<&str, Utf8Error> { crate::str::from_utf8(self.to_bytes()) }
}

impl CStr {
    pub fn to_string_lossy(&self) -> Cow<'_, str> { String::from_utf8_lossy(self.to_bytes()) }
}

impl CString {
    pub fn new<T>(text: T) -> Result<CString, NulError> where T: Into<Vec<u8>> {
        let mut bytes: Vec<u8> = text.into();
        if let Some(position) = first_nul(&bytes) { return Err(NulError(position, bytes)) }
        bytes.push(0);
        bytes.forget_capacity();
        Ok(CString(bytes))
    }
    pub fn as_bytes(&self) -> &[u8] { self.to_bytes() }
    pub fn as_bytes_with_nul(&self) -> &[u8] { &self.0 }
    pub fn as_c_str(&self) -> &CStr { unsafe { CStr::from_bytes_with_nul_unchecked(&self.0) } }
}

impl NulError {
    pub fn nul_position(&self) -> usize { self.0 }
}

// The real type has a destructor of its own, so nothing can be moved out of it.
impl Drop for CString {
    fn drop(&mut self) {}
}

impl Deref for CString {
    type Target = CStr;
    fn deref(&self) -> &CStr { self.as_c_str() }
}

impl Borrow<CStr> for CString {
    fn borrow(&self) -> &CStr { self }
}

#[each($Text in CStr, CString)]
impl AsRef<CStr> for $Text {
    fn as_ref(&self) -> &CStr { self }
}

impl ToOwned for CStr {
    type Owned = CString;
    fn to_owned(&self) -> CString { CString(self.0.to_vec()) }
}

impl From<&CStr> for CString {
    fn from(text: &CStr) -> CString { text.to_owned() }
}

impl Default for &CStr {
    fn default() -> Self { unsafe { CStr::from_bytes_with_nul_unchecked(&[0]) } }
}

impl Default for CString {
    fn default() -> CString { CString(vec![0]) }
}

#[each($Text in CStr, CString)]
impl Debug for $Text {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut text = String::from("\"");
        for &byte in self.to_bytes() {
            match byte {
                b'\t' => text += "\\t",
                b'\n' => text += "\\n",
                b'\r' => text += "\\r",
                b'"' | b'\'' | b'\\' => text += &format!("\\{}", byte as char),
                b' '..=b'~' => text.push(byte as char),
                0..=0x7f => text += &format!("\\x{byte:02x}"),
                _ => unsupported("the escapes of a C string that is not ASCII"),
            }
        }
        f.write_str(&(text + "\""))
    }
}

#[each($Left $Right in CStr CStr, CString CString, CStr &CStr, CString &CStr, CString CStr, CStr CString)]
impl PartialEq<$Right> for $Left {
    fn eq(&self, other: &$Right) -> bool { self.to_bytes() == other.to_bytes() }
}

#[each($Text in CStr, CString)]
impl PartialOrd for $Text {
    fn partial_cmp(&self, other: &$Text) -> Option<Ordering> { Some(Ord::cmp(self, other)) }
}

#[each($Text in CStr, CString)]
impl Ord for $Text {
    fn cmp(&self, other: &$Text) -> Ordering { Ord::cmp(self.to_bytes(), other.to_bytes()) }
}

#[each($Text in CStr, CString)]
impl Hash for $Text {
    fn hash<H: Hasher>(&self, state: &mut H) { self.to_bytes_with_nul().hash(state) }
}
