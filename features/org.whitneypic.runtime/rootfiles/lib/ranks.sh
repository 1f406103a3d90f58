# Sourced by the start script: tells whether a launcher has started this process as one of several.

# Takes the launcher's name, the number of processes, this one's rank, and how many of them share this machine.
launched_by() {
    case $2$3 in *[!0-9]*) return 0 ;; esac
    launcher=$1 ranks=$2 rank=$3
    case $4 in '' | 0* | *[!0-9]*) ranks_here=$2 ;; *) ranks_here=$4 ;; esac
}

# Prints the tasks on this node, from a list such as 2(x3),1.
slurm_tasks_here() {
    echo "${SLURM_STEP_TASKS_PER_NODE:-}" | awk -v node="${SLURM_NODEID:-0}" -v RS=, -F '[(x)]+' '
        { node -= NF > 1 ? $2 : 1 } node < 0 { print $1 + 0; exit }'
}

# Sets launcher, ranks, rank and ranks_here. A batch script is one process whatever its job's size: only the variables
# of a step, which srun starts, count. Other launchers may run inside a step, so they come first.
find_launcher() {
    launcher='' ranks=1 rank=0 ranks_here=1
    if [ -n "${WHITNEY_ALONE:-}" ]; then
        return 0
    elif [ -n "${OMPI_COMM_WORLD_SIZE:-}" ]; then
        launched_by mpirun "$OMPI_COMM_WORLD_SIZE" "${OMPI_COMM_WORLD_RANK:-0}" "${OMPI_COMM_WORLD_LOCAL_SIZE:-}"
    elif [ -n "${MV2_COMM_WORLD_SIZE:-}" ]; then
        launched_by MVAPICH "$MV2_COMM_WORLD_SIZE" "${MV2_COMM_WORLD_RANK:-0}" "${MV2_COMM_WORLD_LOCAL_SIZE:-}"
    elif [ -n "${PMI_SIZE:-}" ]; then
        launched_by mpiexec "$PMI_SIZE" "${PMI_RANK:-0}" "${MPI_LOCALNRANKS:-$(slurm_tasks_here)}"
        [ -n "${MPI_LOCALNRANKS:-}" ] || [ -z "${SLURM_STEP_NUM_TASKS:-}" ] || launcher=srun
    elif [ -n "${SLURM_STEP_NUM_TASKS:-}" ]; then
        launched_by srun "$SLURM_STEP_NUM_TASKS" "${SLURM_PROCID:-0}" "$(slurm_tasks_here)"
    fi
    [ "$ranks" -gt 1 ] || ranks=1 rank=0 ranks_here=1
}

# Prepares the environment of one of several processes, and sets rank_options for its JVM.
become_rank() {
    # The JVM lives on signals such as SIGSEGV, so neither Open MPI nor its network drivers may take them over.
    export OMPI_MCA_opal_signal='' UCX_ERROR_SIGNALS='' UCX_DEBUG_SIGNO=0 IPATH_NO_BACKTRACE=1 HFI_NO_BACKTRACE=1
    # Under a foreign launcher, Open MPI would start a daemon for each process before that can be refused.
    export OMPI_MCA_ess_singleton_isolated=1
    # The commands that this one starts inherit the launcher's variables, but are no ranks.
    export WHITNEY_ALONE=1
    rank_options="--enable-native-access=ALL-UNNAMED -Dwhitney.launcher=$launcher -Dwhitney.ranks=$ranks"
    rank_options="$rank_options -Dwhitney.rank=$rank -Dwhitney.ranks.here=$ranks_here"
}
