pub struct Bill { pub total: u16, service: u16 = 12 }

impl Bill {
    pub fn due(&self) -> u16 { self.total + self.service }
}

#[non_exhaustive]
pub struct Menu { pub pages: u8 = 2 }
