//! Strings as C and the operating system have them.

mod c_strings;
mod os_strings;

pub use self::c_strings::{CStr, CString, FromBytesUntilNulError, NulError};
pub use self::os_strings::{OsStr, OsString};
