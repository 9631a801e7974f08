//@ spec: rfc3681
//@ check-fail
// Nor does an alias that was declared where the field is visible.
mod garden {
    pub struct Shed { key: u8 = 1 }
    pub type Hut = Shed;
}

fn main() {
    let _ = garden::Hut { .. }; //~ ERROR rfc3681.rest.privacy
}
