#!/bin/bash
#SBATCH --job-name=permart
#SBATCH --array=1-8
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=01:00:00
#SBATCH --output=permart-%A-%a.log
#
# Runs an experiment as a Slurm job array, one shard per task, into a folder that all nodes share:
#
#     sbatch --array=1-100 experiment.sbatch PLAN.json DIR
#
# Submit it again to make whatever is missing. To repeat only some tasks, give the number of shards:
#
#     sbatch --array=7,42 experiment.sbatch PLAN.json DIR 100
#
# The highest task number must be below the cluster's MaxArraySize, which is 1001 by default; `scontrol show config`
# prints it. Fewer shards do the same work. Raise --mem for large problems, or for several CPUs per task.
#
# PERMART is the command to run, if it is not `permart` on the PATH.
set -euo pipefail

usage="usage: sbatch --array=1-N experiment.sbatch PLAN.json DIR [SHARDS]"
plan=${1:?$usage}
out=${2:?$usage}
shards=${3:-${SLURM_ARRAY_TASK_MAX:?$usage}}

exec ${PERMART:-permart} experiment run "$plan" --out "$out" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --workers "${SLURM_CPUS_PER_TASK:-1}"
