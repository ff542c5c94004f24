//! The hardware and system that figures come from. No host name, user name or path is recorded.

use crate::output::units::Bytes;
use serde::Serialize;
use sysinfo::{CpuRefreshKind, MemoryRefreshKind, RefreshKind, System};

/// What the system does not tell is `None`.
#[derive(Serialize)]
pub struct Machine {
    pub processor: Option<String>,
    pub cores: Option<usize>,
    pub memory_bytes: Option<Bytes>,
    pub system: String,
    /// Over the minute before the run: other work makes times longer and less steady.
    pub load_average: Option<f64>,
}

impl Machine {
    pub fn this() -> Machine {
        let wanted = RefreshKind::nothing().with_cpu(CpuRefreshKind::nothing());
        let system = System::new_with_specifics(wanted.with_memory(MemoryRefreshKind::nothing().with_ram())).ok();
        let name = System::long_os_version().unwrap_or_else(|_| std::env::consts::OS.into());
        Machine {
            processor: system.as_ref().and_then(|system| Some(system.cpus().first()?.brand().trim().to_owned())),
            cores: std::thread::available_parallelism().ok().map(usize::from),
            memory_bytes: system.map(|system| Bytes(system.total_memory())),
            system: format!("{name}, {}", std::env::consts::ARCH),
            load_average: System::load_average().ok().map(|load| load.one),
        }
    }
}
