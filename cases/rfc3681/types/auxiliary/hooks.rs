pub fn double(n: u8) -> u8 { n * 2 }
fn triple(n: u8) -> u8 { n * 3 }

pub struct Closed { pub scale: fn(u8) -> u8 = |n| n + 1 }
pub struct Private { pub scale: fn(u8) -> u8 = triple }
pub struct Public { pub scale: fn(u8) -> u8 = double }
