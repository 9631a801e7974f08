//@ spec: stable
//@ check-fail
// A private field cannot be taken from a base outside its module.
mod zoo {
    #[derive(Default)]
    pub struct Cage { pub size: u8, lock: u8 }
}

fn main() {
    let _ = zoo::Cage { size: 1, ..Default::default() }; //~ ERROR stable.base.privacy
}
