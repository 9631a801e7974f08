//@ ignore-auxiliary (used by no test here)
pub fn helper() {}
