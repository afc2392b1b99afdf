#!/usr/bin/env bash
# Runs check or prove as a Slurm job array of SHARDS tasks, waits, and merges their
# results. Run it again to go on after a stop. See docs/many-machines.md.
set -euo pipefail

# sbatch runs a copy of this script for each task.
if [[ ${1-} == --task ]]; then
	shards=$2 folder=$3 command=$4 i=$SLURM_ARRAY_TASK_ID
	shift 4
	code=0
	clreason "$command" --jobs "$SLURM_CPUS_ON_NODE" --json --shard "$i/$shards" --resume "$folder/$i.resume" "$@" >"$folder/$i.jsonl" || code=$?
	# 1 and 3 are verdicts, not failures of the task.
	exit $((code == 1 || code == 3 ? 0 : code))
fi

if [[ $# -lt 4 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
	echo "usage: $0 SHARDS FOLDER check|prove ARGUMENT..." >&2
	exit 2
fi
shards=$1 folder=$2 command=$3
shift 3

# A report is of the whole run, so its flag goes to merge and not to each shard.
reports=(--html "$folder/all.html") rest=()
while (($#)); do
	case $1 in
	--html=* | --junit=* | --sarif=*) reports+=("$1") ;;
	--html | --junit | --sarif) reports+=("$1" "${2-}") && shift $(($# > 1)) ;;
	--) rest+=("$@") && break ;;
	*) rest+=("$1") ;;
	esac
	shift
done
set -- "${rest[@]}"

# A shard with no items finds a mistake in the arguments once, before any work.
clreason "$command" --json --shard 10000000/10000000 "$@" >/dev/null || [[ $? != 2 ]] || exit 2

# Only what this run writes is merged, so a task that dies is missing, and never out of date.
mkdir -p -- "$folder"
results=()
for i in $(seq "$shards"); do
	results+=("$folder/$i.jsonl")
	: >"$folder/$i.jsonl"
done

sbatch --wait --job-name clreason --array "1-$shards" --output "${folder//%/%%}/%a.log" "$0" --task "$shards" "$folder" "$command" "$@" ||
	echo "$0: a task failed or was not submitted; its log, if any, is in $folder" >&2
exec clreason merge "${reports[@]}" -- "${results[@]}"
