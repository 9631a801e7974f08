//@ spec: stable
//@ run-pass
// Public fields are built, matched and read anywhere.
mod zoo { pub struct Cage { pub size: u8, pub(crate) lock: u8 } }

fn main() {
    let cage = zoo::Cage { size: 1, lock: 2 };
    let zoo::Cage { size, .. } = cage;
    println!("{} {}", size, cage.lock);
}
