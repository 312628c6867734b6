-- Requests the paths in a file in turn, each "%d" in them replaced by a number that rises.
-- Counts the answers that are not a 200 of an expected size, and prints the run as JSON.
local threads, paths, ready, sent = {}, {}, {}, 0

function setup(thread)
  table.insert(threads, thread)
end

function init(args)
  for path in io.lines(args[1]) do
    table.insert(paths, path)
    ready[#paths] = not path:find("%d", 1, true) and wrk.format("GET", path)
  end
  smallest, largest, wrong, first = tonumber(args[2]), tonumber(args[3]), 0, tonumber(args[4])
end

function request()
  sent = sent + 1
  local n = sent % #paths + 1
  return ready[n] or wrk.format("GET", (paths[n]:gsub("%%d", first + sent)))
end

-- A page may be regenerated meanwhile, and differ a little.
function response(status, headers, body)
  if status ~= 200 or #body < smallest * 0.8 or #body > largest * 1.2 then wrong = wrong + 1 end
end

function done(summary, latency)
  local errors = summary.errors
  local wrong = threads[1]:get("wrong") + errors.connect + errors.read + errors.write + errors.timeout
  local histogram = {}
  for n = 1, #latency do histogram[n] = string.format("[%d,%d]", latency(n)) end
  print(string.format('{"count":%d,"seconds":%f,"wrong":%d,"histogram":[%s]}',
    summary.requests, summary.duration / 1e6, wrong, table.concat(histogram, ",")))
end
