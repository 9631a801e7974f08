//! A backtrace that has not been taken. The interpreter takes none.

use crate::fmt::{self, Debug, Display, Formatter};

// The real one may own its frames, and so has a destructor and a lock.
pub struct Backtrace(crate::cell::Cell<Option<String>>);

impl Backtrace {
    pub const fn disabled() -> Backtrace { Backtrace(crate::cell::Cell::new(None)) }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("<disabled>") }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.write_str("disabled backtrace") }
}
