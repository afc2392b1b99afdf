#!/usr/bin/env bash
# Runs check or prove as SHARDS processes under GNU parallel, each on one core, and
# merges their results. Run it again to go on after a stop. See docs/many-machines.md.
set -euo pipefail

if [[ $# -lt 4 || ! $1 =~ ^[1-9][0-9]*$ ]]; then
	echo "usage: $0 SHARDS FOLDER check|prove ARGUMENT..." >&2
	exit 2
fi
export shards=$1 folder=$2 command=$3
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

# On parallel's own command line, {} and ::: in an argument would be replaced.
arguments=$(printf '%q ' "$@")
export arguments

shard() {
	local i=$1
	eval "set -- $arguments"
	clreason "$command" --jobs 1 --json --shard "$i/$shards" --resume "$folder/$i.resume" "$@" >"$folder/$i.jsonl"
}
export -f shard

# Only what this run writes is merged, so a shard that dies is missing, and never out of date.
mkdir -p -- "$folder"
results=()
for i in $(seq "$shards"); do
	results+=("$folder/$i.jsonl")
	: >"$folder/$i.jsonl"
done

# A shard's exit code is its verdict, so the code that counts is that of merge.
seq "$shards" | PARALLEL_SHELL=$BASH parallel shard || true
exec clreason merge "${reports[@]}" -- "${results[@]}"
