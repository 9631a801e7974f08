pub struct Van { pub seats: u8 = 3, pub load: u16 = LOAD }
pub struct Safe { pub shelves: u8 = 2, code: u16 = 1111 }
pub struct Dock { pub(crate) bay: u8 = 1 }

#[derive(Default)]
pub struct Vault { pub doors: u8 = 2, depth: u8 = 12 }

const LOAD: u16 = 900;

impl Vault {
    pub fn depth(&self) -> u8 { self.depth }
}

#[macro_export]
macro_rules! safe {
    () => { $crate::Safe { .. } };
}
