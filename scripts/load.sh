# What scripts/throughput and scripts/gateway-throughput share. The load is wrk on loopback. It needs Linux, for /proc.
# shellcheck shell=bash
cd "$(dirname "$0")/../benchmarks/target" || exit
rounds=${1:-30}
seconds=${2:-1}
jvm=(java -Xms512m -Xmx512m -XX:+UseParallelGC)
orders=("${jvm[@]}" -cp benchmarks.jar io.openapivalidation.benchmarks.OrdersApplication order.json
  --server.address=127.0.0.1 --server.tomcat.max-keep-alive-requests=-1)
off=--openapi.validation.enabled=false
no_metrics=--spring.autoconfigure.exclude=org.springframework.boot.micrometer.metrics.autoconfigure.MetricsAutoConfiguration,org.springframework.boot.micrometer.metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration,org.springframework.boot.micrometer.observation.autoconfigure.ObservationAutoConfiguration
declare -A pids urls
trap 'kill $(jobs -p) 2> /dev/null || true' EXIT

cat > order.lua <<'LUA'
wrk.method = "POST"
wrk.headers["Content-Type"] = "application/json"
wrk.body = io.open("order.json"):read("*a")
LUA

# start NAME PORT PATH COMMAND...
start() {
  "${@:4}" --server.port="$2" > "$1.log" &
  pids[$1]=$!
  urls[$1]=http://127.0.0.1:$2$3
  curl -so /dev/null --retry 120 --retry-delay 1 --retry-connrefused "http://127.0.0.1:$2/"
}

stop() {
  for name in "$@"; do kill "${pids[$name]}"; done
}

ticks() {
  awk '{ print $14 + $15 }' "/proc/${pids[$1]}/stat"
}

# load NAME CONNECTIONS SECONDS prints the requests per second, and the server's microseconds for each.
load() {
  local before
  before=$(ticks "$1")
  wrk -t1 -c"$2" -d"$3"s -s order.lua "${urls[$1]}" > wrk.txt
  awk -v micros=$((($(ticks "$1") - before) * 1000000 / $(getconf CLK_TCK))) \
    '/Non-2xx/ { print "Requests were refused." > "/dev/stderr"; exit 1 } /requests in/ { count = $1 }
     /Requests\/sec/ { print $2, micros / count }' wrk.txt
}

# A busy server leaves its JIT compiler little time, and is slow until that has finished. So the load is light, and lasts until then.
warm_up() {
  local compiled=-1000 before
  for turn in $(seq 60); do
    load "$1" $((turn < 4 ? 1 : turn < 10 ? 4 : 16)) 4 > /dev/null
    before=$compiled
    compiled=$(jstat -J-Duser.language=en -compiler "${pids[$1]}" | awk 'NR == 2 { print int($4 * 1000) }')
    if ((turn >= 10 && compiled - before < 200)); then return; fi
  done
  echo "The JIT compiler of $1 is still busy, so its figures will be too low." >&2
}

# median FILE EXPRESSION DECIMALS prints the median and the quartiles of an awk expression over the file's lines.
median() {
  awk "{ print $2 }" "$1" | sort -g | awk -v f="%.$3f" \
    '{ v[NR] = $1 } END { printf f " (" f " to " f ")", v[int((NR + 1) / 2)], v[int(NR / 4) + 1], v[NR - int(NR / 4)] }'
}

# compare TITLE WITHOUT WITH lets two servers take short turns, so that a machine whose speed drifts treats them alike.
compare() {
  local without with
  warm_up "$2"
  warm_up "$3"
  for _ in $(seq "$rounds"); do
    without=$(load "$2" 16 "$seconds")
    with=$(load "$3" 16 "$seconds")
    echo "$without $with"
  done > "$3.rounds"
  echo "$1"
  echo "  requests a second:  $(median "$3.rounds" '$1' 0) without the filter, $(median "$3.rounds" '$3' 0) with it"
  echo "  microseconds each:  $(median "$3.rounds" '$2' 0) without the filter, $(median "$3.rounds" '$4' 0) with it"
  echo "  throughput kept, %: $(median "$3.rounds" '100 * $3 / $1' 0)"
}
