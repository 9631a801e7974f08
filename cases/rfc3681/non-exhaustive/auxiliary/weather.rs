#[non_exhaustive]
pub enum Sky { Rain { millimetres: u8 = 2 }, Clear }

#[non_exhaustive]
pub struct Station { pub height: u16 }

#[non_exhaustive]
pub struct Calm;
