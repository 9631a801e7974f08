#[derive(Debug)]
#[non_exhaustive]
pub struct Screen { pub width: u16 = 640, pub height: u16 }

#[derive(Debug)]
pub enum Input { #[non_exhaustive] Key { code: u8, repeats: bool = false } }

#[derive(Debug)]
#[non_exhaustive]
pub struct Plain { pub depth: u8 }

#[derive(Debug)]
#[non_exhaustive]
pub struct Sealed { pub depth: u8 = 1, id: u8 = 2 }
