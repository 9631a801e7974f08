//@ spec: rfc3681
//@ check-fail
// A base cannot supply a private field outside its module, even if the field has a default.
mod garden {
    #[derive(Default)]
    pub struct Shed { pub tools: u8 = 4, key: u8 = 1 }
}

fn main() {
    let _ = garden::Shed { tools: 2, ..Default::default() }; //~ ERROR stable.base.privacy
}
