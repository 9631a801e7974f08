#[non_exhaustive]
#[derive(Default)]
pub struct Circle { pub radius: u8 }

pub enum Stroke {
    #[non_exhaustive]
    Dashed { gap: u8 },
}
