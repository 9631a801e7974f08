//! The macros that `core` has in a form of its own.

// Before 2021 a lone argument is the message, not a format, and must be text.
macro_rules! panic {
    ($($arg:tt)*) => {
        $crate::__by_edition!({ $crate::core_macros::old_panic!($($arg)*) } { $crate::__panic!($($arg)*) })
    };
}

macro_rules! old_panic {
    () => { $crate::rt::panic_message("explicit panic") };
    ($message:literal $(,)?) => { $crate::rt::panic_message($message) };
    ($message:expr $(,)?) => {{ $crate::rt::panic_str($message); }};
    ($($arg:tt)+) => { $crate::__panic!($($arg)+) };
}
