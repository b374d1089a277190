#!/usr/bin/env bash
# record.sh BATAK FOLDER has a released batak write, from the sources in FOLDER, all else that README.md lists.
# Needs a JDK and docker-registry.
set -euo pipefail
shopt -s extglob
batak=$(realpath "$1")
cd "$2"
if [ -e registry ]; then
	echo "$2 is recorded already, and a record never changes" >&2
	exit 1
fi
scratch=$(mktemp -d)
trap 'kill ${server:-} 2>/dev/null || true; rm -rf "$scratch"' EXIT
export BATAK_HOME=$scratch/home BATAK_REGISTRY=$PWD/registry DOCKER_CONFIG=$scratch

# In the order of names, each release comes after those that it needs.
for source in sources/*; do "$batak" publish -C "$source"; done
javac --release 17 -d "$scratch/classes" jar/org/example/tally/*.java
jar --create --no-manifest --file jar/tally.jar -C "$scratch/classes" .
"$batak" import jar/tally.jar --name Tally --version 1.0.0
"$batak" lock -C projects/yanked
"$batak" yank Coin@1.2.0

mkdir bundles
for project in projects/*; do "$batak" run -C "$project" >"$project/expected.out"; done
for project in projects/!(imported); do
	"$batak" build -C "$project"
	mv "$project"/target/*.bundle bundles
done
"$batak" vendor -C projects/wallet "$PWD/vendor"

cat >"$scratch/oci.yml" <<END
version: 0.1
storage: {filesystem: {rootdirectory: $scratch/oci}}
http: {addr: "127.0.0.1:0"}
END
docker-registry serve "$scratch/oci.yml" >"$scratch/log" 2>&1 &
server=$!
until host=$(grep -oP 'listening on \K[0-9.:]+' "$scratch/log"); do
	kill -0 $server
	sleep 0.1
done
export BATAK_REGISTRY=oci+http://$host/team
for source in sources/{Coin,Fixtures,Till}-*; do "$batak" publish -C "$source"; done
"$batak" import jar/tally.jar --name Tally --version 1.0.0
"$batak" yank Coin@1.2.0

stored=$scratch/oci/docker/registry/v2
mkdir -p oci/blobs
for blob in "$stored"/blobs/sha256/*/*; do cp "$blob/data" "oci/blobs/${blob##*/}"; done
for repository in "$stored"/repositories/team/*; do
	for tag in "$repository"/_manifests/tags/*; do
		echo "team/${repository##*/} ${tag##*/} $(cat "$tag/current/link")"
	done
done >oci/tags

rm -rf projects/*/target sources/*/batak.lock {registry,vendor}/.batak-publish.lock
