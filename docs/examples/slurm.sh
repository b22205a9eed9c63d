#!/bin/bash
# Runs a scenario on all nodes of a Slurm job, and goes on where it was if the job is requeued.
# The nodes must share the folder from which it is submitted.
# It needs Bash: other shells drop exported functions, such as `module`, from the model's environment.
#
#   sbatch --nodes=8 slurm.sh run bridge.conf --out bridge
#   sbatch --nodes=8 slurm.sh study rings.conf --out rings
#
#SBATCH --exclusive --time=12:00:00
#SBATCH --no-kill --requeue --open-mode=append
#SBATCH --signal=B:TERM@120
set -eu

sk_jar=${SKERRY_JAR:-skerry.jar}
sk_keys=${SKERRY_KEYS:-$HOME/skerry-keys}
# The name under which Slurm knows this node may stand for a loopback address here, so ask for the number.
sk_address=${SKERRY_ADDRESS:-$(hostname -I | cut -d ' ' -f 1)}:2552
export LC_ALL=C.UTF-8

# With the first three options, a node or a worker that fails does not end the others.
srun --no-kill --kill-on-bad-exit=0 --wait=0 --ntasks-per-node=1 --cpus-per-task="$SLURM_CPUS_ON_NODE" \
  java -jar "$sk_jar" worker --join "$sk_address" --keys "$sk_keys" --allow-code &

exec java -jar "$sk_jar" "$@" --resume --listen "$sk_address" --workers "$SLURM_JOB_NUM_NODES" --keys "$sk_keys"
