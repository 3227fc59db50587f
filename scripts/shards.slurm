#!/usr/bin/env bash
#SBATCH --job-name=belitskii
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
# The T tasks of a job array share the K shards. From the checkout, with DIR on a file system that the nodes share:
#   sbatch --wait --array=1-T scripts/shards.slurm N K DIR && build/bin/belitskii-check --receipts DIR
# Submit it again to resume.
set -euo pipefail

if ! [[ $# = 3 && "$1 $2" =~ ^[1-9][0-9]*\ [1-9][0-9]*$ && ${SLURM_ARRAY_TASK_ID-} =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: sbatch --array=1-T scripts/shards.slurm N K DIR" >&2
  exit 2
fi
n=$1 count=$2 directory=$3
# Slurm runs a copy of this file, so it cannot find its neighbours by its own path.
shard=${SLURM_SUBMIT_DIR:?submit this with sbatch}/scripts/shard

# An array holds about 1,000 tasks, so each takes every T-th shard. In any other array than 1-T, each takes its own alone.
step=$count
if [[ ${SLURM_ARRAY_TASK_MIN-} = 1 && ${SLURM_ARRAY_TASK_MAX-} = "${SLURM_ARRAY_TASK_COUNT-}" ]]; then
  step=$SLURM_ARRAY_TASK_COUNT
fi
status=0
for ((index = SLURM_ARRAY_TASK_ID; index <= count; index += step)); do
  "$shard" "$n" "$index" "$count" "$directory" || status=$?
done
exit $status
