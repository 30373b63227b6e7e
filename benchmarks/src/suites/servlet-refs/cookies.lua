-- For wrk: sends the cookies that follow `--` in turn.
local requests, turn = {}, 0

function init(cookies)
  for _, cookie in ipairs(cookies) do
    wrk.headers['Cookie'] = cookie
    requests[#requests + 1] = wrk.format()
  end
end

function request()
  turn = turn % #requests + 1
  return requests[turn]
end
