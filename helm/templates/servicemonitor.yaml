{{- if .Values.serviceMonitor.enabled }}
# A service of its own, so that a load balancer for the API never exposes the actuator.
apiVersion: v1
kind: Service
metadata:
  name: {{ include "runoff.fullname" . }}-management
  labels:
    {{- include "runoff.labels" . | nindent 4 }}
    app.kubernetes.io/component: management
spec:
  clusterIP: None
  selector:
    {{- include "runoff.selector" . | nindent 4 }}
  ports:
    - name: management
      port: 8081
      targetPort: management
---
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: {{ include "runoff.fullname" . }}
  labels:
    {{- merge (deepCopy .Values.serviceMonitor.labels) (include "runoff.labels" . | fromYaml) | toYaml | nindent 4 }}
spec:
  selector:
    matchLabels:
      {{- include "runoff.selector" . | nindent 6 }}
      app.kubernetes.io/component: management
  endpoints:
    - port: management
      path: /actuator/prometheus
      interval: {{ .Values.serviceMonitor.interval }}
{{- end }}
