#!/usr/bin/env bash
#SBATCH --job-name=belitskii
#SBATCH --cpus-per-task=2
#SBATCH --mem=1G
# One shard for each task of a job array. From the checkout, with DIR on a file system that the nodes share:
#   sbatch --wait --array=1-K scripts/shards.slurm N K DIR && build/bin/belitskii-check --receipts DIR
# Submit it again to resume.
set -euo pipefail

# Slurm runs a copy of this file, so it cannot find its neighbours by its own path.
exec "${SLURM_SUBMIT_DIR:?submit this with sbatch}/scripts/shard" "${1-}" "${SLURM_ARRAY_TASK_ID:?submit this with --array=1-K}" "${2-}" "${3-}"
