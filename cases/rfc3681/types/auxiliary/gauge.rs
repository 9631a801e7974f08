pub struct Gauge {
    read: fn() -> u8 = || 3,
}
impl Gauge {
    #[inline]
    pub fn new() -> Self {
        Self { .. }
    }
    pub fn read(&self) -> u8 {
        (self.read)()
    }
}
