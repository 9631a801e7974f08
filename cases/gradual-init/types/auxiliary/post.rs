#[non_exhaustive]
pub struct Parcel { pub grams: u16 }

pub struct Stamp { pub pence: u8 }
