#!/bin/bash
#SBATCH --job-name=murmuration
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=1:00:00
# Usage: sbatch --array=1-JOBS sweep.sbatch FILE DIR [PROGRAM]
set -euo pipefail
sweep=("${3:-murmuration}" sweep "$1" --output "$2")
runs=$("${sweep[@]}" --list | wc -l)

# Of 10 jobs, the first does runs 0, 10, 20 and so on. A run that is done is skipped.
first=$((${SLURM_ARRAY_TASK_ID:-0} - ${SLURM_ARRAY_TASK_MIN:-0}))
status=0
for ((run = first; run < runs; run += ${SLURM_ARRAY_TASK_COUNT:-1})); do
    "${sweep[@]}" --task "$run" --threads "${SLURM_CPUS_PER_TASK:-1}" || status=1
done
exit "$status"
