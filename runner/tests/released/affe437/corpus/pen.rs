pub struct Pen { pub nib: u8 = 2 }
