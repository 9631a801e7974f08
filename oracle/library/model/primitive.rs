//! The primitive types, under paths that nothing can shadow.

mod aliases {
    pub type Bool = bool;
    pub type Char = char;
    pub type F32 = f32;
    pub type F64 = f64;
    pub type I8 = i8;
    pub type I16 = i16;
    pub type I32 = i32;
    pub type I64 = i64;
    pub type I128 = i128;
    pub type Isize = isize;
    pub type Str = str;
    pub type U8 = u8;
    pub type U16 = u16;
    pub type U32 = u32;
    pub type U64 = u64;
    pub type U128 = u128;
    pub type Usize = usize;
}

pub use self::aliases::Bool as bool;
pub use self::aliases::Char as char;
pub use self::aliases::F32 as f32;
pub use self::aliases::F64 as f64;
pub use self::aliases::I8 as i8;
pub use self::aliases::I16 as i16;
pub use self::aliases::I32 as i32;
pub use self::aliases::I64 as i64;
pub use self::aliases::I128 as i128;
pub use self::aliases::Isize as isize;
pub use self::aliases::Str as str;
pub use self::aliases::U8 as u8;
pub use self::aliases::U16 as u16;
pub use self::aliases::U32 as u32;
pub use self::aliases::U64 as u64;
pub use self::aliases::U128 as u128;
pub use self::aliases::Usize as usize;

impl bool {
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> { if self { Some(f()) } else { None } }
    pub fn then_some<T>(self, value: T) -> Option<T> { if self { Some(value) } else { None } }
}
