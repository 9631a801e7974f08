pub struct Ink { pub ml: i32 = 9 }
