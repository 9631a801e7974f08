//@ spec: rfc3681
//@ check-pass
//@ rule: rfc3681.non-exhaustive.variant
// `#[non_exhaustive]` on one variant leaves the others free to have defaults.
pub enum Alert {
    #[non_exhaustive]
    Flash { times: u8 },
    Beep { hertz: u16 = 440 },
}

fn main() {
    let _ = Alert::Beep { .. };
}
